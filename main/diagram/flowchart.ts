/** A line that is not understood. */
export class UnreadLine extends Error {
  constructor(line: string) {
    super(`“${line.slice(0, 80)}” is not understood`);
  }
}

const ID = /[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*/u.source;
const BRACKETS = [
  '((( )))',
  '([ ])',
  '(( ))',
  '[[ ]]',
  '[( )]',
  '[/ \\]',
  '[\\ /]',
  '{{ }}',
  '> ]',
  '[ ]',
  '( )',
  '{ }',
];
const escaped = (text: string): string => text.replace(/./g, '\\$&').replace('\\>', '>');
const SHAPES = BRACKETS.map((pair) => {
  const [open = '', close = ''] = pair.split(' ');
  return {
    open,
    close,
    pattern: new RegExp(`^\\s*${escaped(open)}\\s*(?:"([^"]*)"|([^"].*?))\\s*${escaped(close)}`),
  };
});
const NODE = new RegExp(`^${ID}`, 'u');
const CLASS = /^:::[\w-]+/;
const ARROW =
  /^(?<back><)?(?<line>-\.+-|-{2,}(?=[>ox])|-{3,}|={2,}(?=>)|={3,})(?<head>>|[ox](?=[\s|]))?\s*(?:\|(?<label>[^|]*)\|)?/;
const WORDED_ARROW =
  /^(?<back><)?(?<line>--|==|-\.)\s*(?<label>.+?)\s*(?:-{2,}(?=>)|-{3,}|={2,}(?=>)|={3,}|\.-)(?<head>>)?/;
const STYLING = /^(classDef|class|style|linkStyle|direction)\s/;
const SUBGRAPH = new RegExp(`^subgraph\\s+(?:(${ID})\\s*(?:\\[(.+)\\])?|.+)$`, 'u');

/** The library ends a label at the first closing bracket, so those inside it travel as look-alikes. */
const STAND_INS: Record<string, string> = { ')': '\ue001', ']': '\ue002', '}': '\ue003' };
const masked = (label: string): string => label.replace(/[)\]}]/g, (bracket) => STAND_INS[bracket] ?? '');

export function unmasked(svg: string): string {
  return Object.entries(STAND_INS).reduce(
    (text, [bracket, standIn]) => text.replaceAll(standIn, bracket),
    svg,
  );
}

/** The library's ids are ASCII. */
const plainId = (id: string): string => id.replace(/[^\w-]/gu, (char) => `_${char.codePointAt(0)}`);

function arrowOf({ back = '', line = '', head, label }: Record<string, string | undefined>): string {
  const [open, pointed] = line.includes('.')
    ? ['-.-', '-.->']
    : line.includes('=')
      ? ['===', '==>']
      : ['---', '-->'];
  return back + (head ? pointed : open) + (label ? `|${label.replaceAll('|', '¦')}|` : '');
}

/** A chain of nodes and arrows, in pieces. Each node's shape goes into `shapes`. */
function readChain(statement: string, shapes: Map<string, string>): string[] {
  let rest = statement;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const found = pattern.exec(rest);
    if (found) rest = rest.slice(found[0].length).trimStart();
    return found;
  };
  const pieces: string[] = [];
  for (;;) {
    const name = take(NODE)?.[0];
    if (!name) throw new UnreadLine(statement);
    const id = plainId(name);
    const shape = SHAPES.find(({ pattern }) => pattern.test(rest));
    const [, quoted, bare] = (shape && take(shape.pattern)) ?? [];
    if (shape) shapes.set(id, `${shape.open}"${masked(quoted ?? bare ?? '')}"${shape.close}`);
    else if (id !== name && !shapes.has(id)) shapes.set(id, `[${name}]`);
    pieces.push(id, take(CLASS)?.[0] ?? '');
    if (!rest) return pieces;
    const arrow = (take(ARROW) ?? take(WORDED_ARROW))?.groups;
    if (!arrow && !take(/^&/)) throw new UnreadLine(statement);
    pieces.push(` ${arrow ? arrowOf(arrow) : '&'} `);
  }
}

/**
 * A flowchart in the one spelling that the library reads rightly. Left to itself, it takes `A-->B` for a node, loses
 * a label that is given after its node's first mention, and drops whatever follows a mistake.
 */
export function respellFlowchart(lines: string[]): string[] {
  const [header = '', ...statements] = lines
    .flatMap((line) => line.match(/(?:"[^"]*"|\[[^\]]*\]|\([^)]*\)|\{[^}]*\}|\|[^|]*\||[^;])+/g) ?? [])
    .map((statement) => statement.trim())
    .filter((statement) => statement && !/^click\s/.test(statement));
  const shapes = new Map<string, string>();
  const read = statements.map((statement): string | string[] => {
    const [isSubgraph, id, label] = SUBGRAPH.exec(statement) ?? [];
    if (id) return `subgraph ${plainId(id)} [${label ?? id}]`;
    return isSubgraph || statement === 'end' || STYLING.test(statement)
      ? statement
      : readChain(statement, shapes);
  });
  const shaped = (piece: string): string => piece + (shapes.get(piece) ?? '');
  return [
    /\s/.test(header) ? header : `${header} TD`,
    ...read.map((statement) => (typeof statement === 'string' ? statement : statement.map(shaped).join(''))),
  ];
}
