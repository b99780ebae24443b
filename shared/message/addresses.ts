import emailAddresses from 'email-addresses';
import { termsOf } from '../contract/terms';
import type { Recipients } from './types';

type Role = keyof Recipients;
type Kind = 'address' | 'cc' | 'bcc' | 'open' | 'close' | 'pause' | 'word';

interface Token {
  kind: Kind;
  text: string;
}

/** `unsure` holds what looks like an address but is invalid, or has a role that the line leaves in doubt. */
export interface AddressReading extends Recipients {
  unsure: string[];
}

const BREAKS = String.raw`\s<>()[\],;:"“”‘«»（）、，；：·•—–→`;
/** As much as could be one address, so that the library judges the whole of it and never a part. */
const CANDIDATE = String.raw`(?<![@\p{L}\p{N}])(?:"[^"]+"|[\p{L}\p{N}_][^@${BREAKS}]{0,63})@[\p{L}\p{N}_-]*(?:\.+[\p{L}\p{N}_-]+)+`;
const LINK = /https?:\/\/\S+/g;

function tokensOf(line: string): Token[] {
  const label = (words: string): string =>
    String.raw`(?<![#@\w-])(?:${words})(?:['’]?e?d|['’]?ing)?(?![\w-])`;
  const kinds: Record<Kind, string> = {
    address: CANDIDATE,
    bcc: label(termsOf().pattern('bcc')),
    cc: label(termsOf().pattern('cc')),
    open: '[(（[]',
    close: '[)）\\]]',
    pause: '[,;、，；·•—–|/]| - ',
    word: String.raw`"[^"]*"|[\p{L}\p{N}]+`,
  };
  const pattern = Object.entries(kinds).map(([kind, source]) => `(?<${kind}>${source})`);
  const text = line.replace(LINK, '').replace(/\[[^\]]*\]\(mailto:([^\s?)]+)[^)]*\)|mailto:/gi, ' $1 ');
  return [...text.matchAll(new RegExp(pattern.join('|'), 'giu'))].map(({ 0: text, groups = {} }) => ({
    text,
    kind: Object.keys(groups).find((kind) => groups[kind] !== undefined) as Kind,
  }));
}

const isValid = (input: string): boolean => emailAddresses.parseOneAddress({ input, rfc6532: true }) !== null;
const isLabel = (token: Token | undefined): boolean => token?.kind === 'cc' || token?.kind === 'bcc';
const endsClause = (token: Token | undefined): boolean => !token || ['close', 'pause'].includes(token.kind);

/**
 * Reads the addresses on one routing line. A label applies up to the next label or closing bracket, and a
 * label at the end applies to the address before it. A doubtful address is given no role.
 */
export function readAddresses(line: string, role: Role): AddressReading {
  const tokens = tokensOf(line);
  const found: { address: string; role: Role | 'unsure' }[] = [];
  const roles: (Role | 'unsure')[] = [role];
  let isAfterAddress = false;

  for (const [index, { kind, text }] of tokens.entries()) {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const last = found.at(-1);
    if (kind === 'address') {
      found.push({ address: text, role: isValid(text) ? (roles.at(-1) ?? role) : 'unsure' });
      isAfterAddress = true;
    } else if (kind === 'cc' || kind === 'bcc') {
      // The words before it may be "do not".
      const labelled = before?.kind === 'word' ? 'unsure' : kind;
      if (last && endsClause(after)) last.role = last.role === 'unsure' ? 'unsure' : labelled;
      else roles[roles.length - 1] = labelled;
    } else if (kind === 'open') {
      // After a name, brackets give its address. After an address, they remark on it: "(not b@x.example)".
      roles.push(isAfterAddress && !isLabel(after) ? 'unsure' : (roles.at(-1) ?? role));
    } else if (kind === 'close' && roles.length > 1) roles.pop();
    else if (kind === 'pause' || (kind === 'word' && roles.length === 1)) isAfterAddress = false;
  }

  const having = (wanted: string): string[] =>
    found.filter((entry) => entry.role === wanted).map(({ address }) => address);
  return { to: having('to'), cc: having('cc'), bcc: having('bcc'), unsure: having('unsure') };
}

export function withoutAddresses(line: string): string {
  return line.replace(new RegExp(CANDIDATE, 'gu'), '');
}
