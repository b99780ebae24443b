import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'smol-toml';
import { messageOf } from '../../../shared/errors';
import { isRecord } from './json-text';

// No TOML library keeps comments, so Plandeck's server is edited a statement at a time, and then read back.

type Table = Record<string, unknown>;

interface Statement {
  /** Whole lines. */
  text: string;
  kind: 'header' | 'pair' | 'other';
  /** The table that a header opens, or the key that a pair sets, from the top. */
  path: string[];
}

const OURS = ['mcp_servers', 'plandeck'];
const STRING_OR_COMMENT = /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^\\"\n])*"|'[^'\n]*'|#.*/g;
const KEY = /^(?:"(?:\\.|[^\\"])*"|'[^']*'|[^=])+=/;

function parsed(text: string): Table | null {
  try {
    return structuredClone(parse(text));
  } catch {
    return null;
  }
}

/** `{ a: { b: 0 } }` gives a, b. */
function keysDown(value: unknown): string[] {
  const [entry] = isRecord(value) ? Object.entries(value) : [];
  return entry ? [entry[0], ...keysDown(entry[1])] : [];
}

function statementsOf(toml: string): Statement[] {
  const statements: Statement[] = [];
  let [table, text]: [string[], string] = [[], ''];
  for (const line of toml.split(/(?<=\n)/)) {
    text += line;
    const value = parsed(text);
    if (!value) continue;
    const kind = /^\s*\[/.test(text) ? 'header' : Object.keys(value).length > 0 ? 'pair' : 'other';
    if (kind === 'header') table = keysDown(value);
    const key = kind === 'pair' ? keysDown(parsed(`${KEY.exec(text)?.[0]} 0`)) : [];
    statements.push({ text, kind, path: [...table, ...key] });
    text = '';
  }
  return statements;
}

const commentsOf = ({ text }: Statement): string[] =>
  (text.match(STRING_OR_COMMENT) ?? []).filter((part) => part.startsWith('#'));
const onlyCommentsOf = (statement: Statement): string =>
  commentsOf(statement)
    .map((comment) => `${comment}\n`)
    .join('');
const startsWith = (path: string[], start: string[]): boolean => start.every((key, i) => path[i] === key);
const valueAt = (value: unknown, path: string[]): unknown =>
  path.reduce((each, key) => (isRecord(each) ? each[key] : undefined), value);

function inline(value: unknown): string {
  if (!isRecord(value)) return stringify({ v: value }).trim().slice('v = '.length);
  const pairs = Object.entries(value).map(([key, each]) =>
    stringify({ [key]: 0 }).replace(/0\s*$/, () => inline(each)),
  );
  return `{ ${pairs.join(', ')} }`;
}

function withoutOurs(statements: Statement[]): string {
  return statements
    .map((statement, i) => {
      const next = statements[i + 1];
      if (statement.text.trim() === '' && next?.kind === 'header' && startsWith(next.path, OURS)) return '';
      if (statement.kind === 'other' || !startsWith(statement.path, OURS)) return statement.text;
      return onlyCommentsOf(statement);
    })
    .join('');
}

/** Sets the pair where it stands, with its comments. A new one goes under the nearest header. */
function put(statements: Statement[], path: string[], server: Table): void {
  const isAbove = (kind: Statement['kind']) => (one: Statement) =>
    one.kind === kind && one.path.length >= OURS.length && startsWith(path, one.path);
  const pair = statements.find(isAbove('pair'));
  const valueOf = (at: string[]): string => inline(valueAt(server, at.slice(OURS.length)));
  if (pair) {
    const comments = commentsOf(pair)
      .map((comment) => ` ${comment}`)
      .join('');
    pair.text = `${KEY.exec(pair.text)?.[0]} ${valueOf(pair.path)}${comments}\n`;
    return;
  }
  const [header] = statements.filter(isAbove('header')).sort((a, b) => b.path.length - a.path.length);
  if (header && valueAt(server, path.slice(OURS.length)) !== undefined)
    header.text = `${header.text.trimEnd()}\n${path.slice(header.path.length).join('.')} = ${valueOf(path)}\n`;
}

function changedPaths(before: unknown, after: unknown, path: string[]): string[][] {
  if (isDeepStrictEqual(before, after)) return [];
  if (!isRecord(after)) return [path];
  return Object.keys({ ...(isRecord(before) && before), ...after }).flatMap((key) =>
    changedPaths(valueAt(before, [key]), after[key], [...path, key]),
  );
}

function edited(text: string, existing: unknown, server: Table | undefined): string {
  if (server && existing === undefined) {
    const tables = `${stringify({ mcp_servers: { plandeck: server } }).trim()}\n`;
    return text ? `${text.replace(/\n?$/, '\n')}\n${tables}` : tables;
  }
  const statements = statementsOf(text);
  if (!server) return withoutOurs(statements);
  const isDropped = ({ kind, path }: Statement): boolean =>
    kind !== 'other' && startsWith(path, OURS) && valueAt(server, path.slice(OURS.length)) === undefined;
  const kept = statements.filter((statement) => !isDropped(statement));
  for (const path of changedPaths(existing, server, OURS)) put(kept, path, server);
  return statements
    .map((statement) => (isDropped(statement) ? onlyCommentsOf(statement) : statement.text))
    .join('');
}

function partsOf({ mcp_servers: servers, ...rest }: Table): { ours: unknown; rest: object } {
  const { plandeck: ours, ...others } = isRecord(servers) ? servers : {};
  return { ours, rest: { ...rest, others } };
}

/** A config.toml with Plandeck's server as `change` gives it, or without it. */
export function withServer(text: string, change: (existing: unknown) => Table | undefined): string {
  let before: ReturnType<typeof partsOf>;
  try {
    before = partsOf(structuredClone(parse(text)));
  } catch (cause) {
    throw new Error(`it is not valid TOML (${messageOf(cause).split('\n', 1)[0]})`, { cause });
  }
  const server = change(before.ours);
  if (isDeepStrictEqual(before.ours, server)) return text;
  const after = edited(text.replaceAll('\r\n', '\n'), before.ours, server);
  const readBack = parsed(after);
  if (!readBack || !isDeepStrictEqual(partsOf(readBack), { ours: server, rest: before.rest }))
    throw new Error('its mcp_servers are written in a form that must be edited by hand');
  return text.includes('\r\n') ? after.replaceAll('\n', '\r\n') : after;
}
