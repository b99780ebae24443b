import { isDeepStrictEqual } from 'node:util';
import {
  applyEdits,
  findNodeAtLocation,
  modify,
  parseTree,
  parse,
  printParseErrorCode,
  visit,
  type JSONPath,
  type Node,
  type ParseError,
} from 'jsonc-parser';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Up to the next comma, past white space and comments. */
const COMMA = /^((?:\s|\/\/.*\r?\n|\/\*[^]*?\*\/)*?),/;

/** The comments in a text, or inside one of its nodes. */
function commentsIn(
  text: string,
  node: Pick<Node, 'offset' | 'length'> = { offset: 0, length: text.length },
): string[] {
  const comments: string[] = [];
  visit(text, {
    onComment(offset, length) {
      if (offset >= node.offset && offset < node.offset + node.length)
        comments.push(text.slice(offset, offset + length));
    },
  });
  return comments;
}

/** A settings file that is changed a value at a time, so that the user's order, layout and comments stay. */
export class JsonText {
  text: string;

  constructor(text: string | null) {
    this.text = text?.trim() ? text : '{}\n';
    if (
      commentsIn(this.text)
        .reduce((rest, comment) => rest.replace(comment, ''), this.text)
        .trim() === ''
    )
      this.text = `${this.text.replace(/\n?$/, '\n')}{}\n`;
    const errors: ParseError[] = [];
    const value: unknown = parse(this.text, errors, { allowTrailingComma: true });
    if (errors[0]) {
      const line = this.text.slice(0, errors[0].offset).split('\n').length;
      throw new Error(`it is not valid JSON at line ${line} (${printParseErrorCode(errors[0].error)})`);
    }
    if (!isRecord(value)) throw new Error('it does not hold a JSON object');
  }

  get(path: JSONPath): unknown {
    // The parser's objects have no prototype, which a deep comparison would mind.
    return path.reduce((value, key) => value?.[key], structuredClone(parse(this.text)));
  }

  list(path: JSONPath): unknown[] {
    const value = this.get(path) ?? [];
    if (Array.isArray(value)) return value;
    throw new Error(`${path.join('.')} is not a list`);
  }

  /** The index after a list's last adds to the list. A list or object changes part by part, around its comments. */
  set(path: JSONPath, value: unknown): void {
    const old = this.get(path);
    if (isDeepStrictEqual(old, value)) return;
    if (Array.isArray(old) && Array.isArray(value)) {
      value.forEach((each, index) => this.set([...path, index], each));
      for (let index = old.length - 1; index >= value.length; index -= 1) this.remove([...path, index]);
      return;
    }
    if (isRecord(old) && isRecord(value)) {
      for (const key of Object.keys(value)) this.set([...path, key], value[key]);
      for (const key of Object.keys(old)) if (!(key in value)) this.remove([...path, key]);
      return;
    }
    const indent = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? '  ';
    const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
    const edits = modify(this.text, path, value, { formattingOptions });
    this.text = new JsonText(applyEdits(this.text, edits)).text;
  }

  /**
   * Removes it, and each list or object around it that this leaves empty. Comments stay, even those inside it,
   * which `modify` would drop.
   */
  remove(path: JSONPath): void {
    const tree = parseTree(this.text);
    const value = tree && findNodeAtLocation(tree, path);
    if (!value) return;
    const node = value.parent?.type === 'property' ? value.parent : value;
    const siblings = node.parent?.children ?? [];
    const isAlone = siblings.length === 1 && commentsIn(this.text, node.parent).length === 0;
    if (isAlone && path.length > 1) return this.remove(path.slice(0, -1));

    const above = this.text.slice(0, node.offset);
    const newLine = (this.text.includes('\r\n') ? '\r\n' : '\n') + (/(?<=\n)[ \t]*$/.exec(above)?.[0] ?? '');
    const head =
      above +
      commentsIn(this.text, node)
        .map((comment) => comment + newLine)
        .join('');
    const tail = this.text.slice(node.offset + node.length);
    // The line end after a comment has to stay.
    const before = /\/\/.*\s*$/.test(head) && !/^,?\r?\n/.test(tail) ? head : head.trimEnd();
    const previous = COMMA.test(tail) ? undefined : siblings[siblings.indexOf(node) - 1];
    const commaAfter = previous ? previous.offset + previous.length : before.length;
    const rest = before + tail;
    this.text = new JsonText(rest.slice(0, commaAfter) + rest.slice(commaAfter).replace(COMMA, '$1')).text;
  }

  /** Whether nothing of the user's is in it, not even a comment. */
  holdsOnly(skeleton: object): boolean {
    return this.text.replace(/\s/g, '') === JSON.stringify(skeleton);
  }
}
