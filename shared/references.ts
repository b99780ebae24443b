/** The addresses of reference links, by label. */
export type Definitions = ReadonlyMap<string, string>;

/** The address must look like one, since "[Ana]: thanks" is a line of a transcript. */
const DEFINITION =
  /^ {0,3}\[([^\]^[][^\][]{0,200})\]:[ \t]*<?((?:[a-z][\w+.-]*:|[#/]|[\w.-]*[./])[^\s<>]+)>?(?:[ \t]+["'(].*["')])?[ \t]*$/i;

/** `[words][label]`, `[label][]` or `[label]`, and not a wikilink, an inline link or a definition. */
export const REFERENCE = /(?<![\\[\]])\[[^\][\n]{1,300}\](?:\[[^\][\n]{0,200}\]|(?![(\][]|:\s*\S+[./]))/;

const keyOf = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

export function readDefinition(line: string): [label: string, address: string] | null {
  const [, label, address] = DEFINITION.exec(line) ?? [];
  return label && address ? [keyOf(label), address] : null;
}

/** Of two with one label, the first counts. */
export function definitionsIn(lines: string[]): Definitions {
  const found = lines.filter((line) => line.includes(']:')).map(readDefinition);
  return new Map(found.filter((definition) => definition !== null).reverse());
}

/** The label that a match of REFERENCE uses. */
export function referenceLabelOf(reference: string): string {
  const [words = '', label] = reference.slice(1, -1).split('][');
  return keyOf(label || words);
}

/** A match of REFERENCE as an inline link, or as it was when nothing defines it. */
export function asInlineLink(reference: string, definitions: Definitions): string {
  const address = definitions.get(referenceLabelOf(reference));
  return address ? `${reference.slice(0, reference.indexOf(']') + 1)}(<${address}>)` : reference;
}
