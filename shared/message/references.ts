import {
  asInlineLink,
  definitionsIn,
  referenceLabelOf,
  readDefinition,
  REFERENCE,
  type Definitions,
} from '../references';
import { withoutAsides } from './asides';
import { anyOf, inProse } from './prose';

const DEFINING_LINE = /^ {0,3}\[.{1,201}\]:.*\n?/;
/** "See [1]" over a list of sources is how a mail cites, and reads well as it is. */
const CITATION = /\[\d+\](?!\[)/;
const references = inProse(REFERENCE.source, anyOf({ DEFINING_LINE, CITATION }));
const definingLines = inProse(DEFINING_LINE.source);

/** One that stands in code or in a comment defines nothing. */
function definedIn(text: string): Definitions {
  if (!text.includes(']:')) return new Map();
  return definitionsIn(definingLines.find(withoutAsides(text).text).map((line) => line.trimEnd()));
}

/** The drafts of one plan ask in turn. */
let last = { planText: '', definitions: definedIn('') };

/** What a message's reference links lead to. Its own definitions come before those elsewhere in the plan. */
export function referencesOf(body: string, planText: string): [label: string, address: string][] {
  const used = new Set(body.includes('[') ? references.find(body).map(referenceLabelOf) : []);
  if (used.size === 0) return [];
  if (last.planText !== planText) last = { planText, definitions: definedIn(planText) };
  return [...last.definitions, ...definedIn(body)].filter(([label]) => used.has(label));
}

/** The message with its reference links inline. A definition goes only once it is used, so no address is lost. */
export function withInlineLinks(body: string, definitions: Definitions): string {
  if (definitions.size === 0) return body;
  const used = new Set(references.find(body).map(referenceLabelOf));
  const linked = references.replace(body, (reference) => asInlineLink(reference, definitions));
  return definingLines.replace(linked, (line) => {
    const [label = '', address] = readDefinition(line.trimEnd()) ?? [];
    return used.has(label) && address && definitions.get(label) === address ? '' : line;
  });
}
