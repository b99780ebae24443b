import { readBox } from '../../blocks/inline/box';
import { readStateField } from '../../blocks/inline/sent-mark';
import { wordCount } from '../../blocks/inline/text-tests';
import { perSource, type Source } from '../../blocks/source';
import { askDialects } from '../../dialects/index';
import { ADDRESS_TERMS, isOneOf, readField, unadorned, type Field } from '../../outline/fields';
import { isBlank, withContent, type Line } from '../../outline/lines';
import { addressee } from './addressee';

/**
 * The role of a line in or around a message. An `opener` labels a body, and a `remark` is said to the user.
 */
export type LineClass =
  | 'blank'
  | 'heading'
  | 'rule'
  | 'enclosed'
  | 'comment'
  | 'marker'
  | 'note'
  | 'state'
  | 'routing'
  | 'opener'
  | 'greeting'
  | 'postscript'
  | 'signOff'
  | 'remark'
  | 'field'
  | 'box'
  | 'tag'
  | 'text';

const MARKER = /^(?:\\?[-=~*_✂]){2,} ?([^-=~*_]{2,30}?) ?[-=~*_]{2,}$|^\[(\w+ [^\]]{2,20})\]$/;
export const ITALIC = /^([*_])[^*_\s].*[^*_\s]\1$/;
const ADDRESS = /^\S+@\S+$/;
const BLOCK_ID = /^\^[\w-]+$/;

/** "---BODY---" and "=== END OF MESSAGE ===". */
export function markerOn({ terms }: Source, line: Line): 'start' | 'end' | null {
  const [, ruled, bracketed] =
    (/^(?:[-=✂[]|~{2}[^~]*~{3})/.test(line.content) && MARKER.exec(line.content)) || [];
  const words = ruled ?? bracketed;
  if (!words) return null;
  if (terms.within(words, 'markerEnd')) return 'end';
  const namesBody = terms.within(words, 'markerStart') || (ruled && terms.is(words, 'body', 'message'));
  return namesBody ? 'start' : null;
}

/** "Hi Kai," or "Hello Kai, the van is late." In a language that we do not know: a few words and a comma. */
export function greets({ terms }: Source, text: string): boolean {
  const first = text.slice(0, 80).split('\n', 1)[0]?.trim() ?? '';
  if (terms.opens(first, 'greeting')) return true;
  if (first.length > 40) return false;
  const hasShape = /^[^a-z\d\s*_"'-][^,.:;]*,$/.test(first) && wordCount(first) <= 4;
  return terms.ends(first, 'honorific') || (hasShape && !signsOff({ terms }, first));
}

const NAME = String.raw`@?\p{Lu}\p{Ll}+(?:-\p{Lu}\p{Ll}+)?`;
const NAMES = new RegExp(
  String.raw`^(?:(?:(\p{Lu}\p{Ll}{1,8})\.? )?(${NAME})(?: (?:\p{Ll}{1,3}|&) ${NAME})?|[[{]+[\w ]+[\]}]+)([,!:]| [—–-])\s+\S`,
  'u',
);

/** "Priya, I wrote last month", "Mr Okafor, we spoke" or "[First Name] — a quick one". */
export function opensWithName({ terms }: Source, text: string): boolean {
  const [found, title, name = '', mark] = (/^.{2,40}?[,!:—–-]/.test(text) && NAMES.exec(text)) || [];
  if (!found || (title !== undefined && !terms.is(title, 'personalTitle'))) return false;
  if (terms.is(name, 'softener', 'when', 'notAName', 'caution', 'remark', 'aside', 'status')) return false;
  // Before a colon, any word may be a label.
  return mark !== ':' || terms.starts(text.slice(found.length - 1), 'writer');
}

/** Whether a text opens with a name and says "I" or "you", as one person does to another. */
export const speaksToName = (source: Source, text: string): boolean =>
  opensWithName(source, text) && source.terms.within(text.slice(0, 400), 'writer', 'reader');

/** "Best," or "Thanks, Kai" or "— Kai". */
export function signsOff({ terms }: Pick<Source, 'terms'>, text: string): boolean {
  if (text.length > 60) return false;
  const [closing = '', name = ''] = text.split(/[,，] ?/, 2);
  const isSigned = /^(?:[—–]|--) ?[A-Za-zÀ-ÿ]/.test(text) && wordCount(text) <= 4;
  const isFormula = /[。.]$/.test(text) && text.charCodeAt(0) > 0x3000 && terms.ends(text, 'signOff');
  const isName = wordCount(name) <= 3 && !/^[a-z]/.test(name);
  return isSigned || isFormula || (terms.is(closing, 'signOff') && isName);
}

function opensBody(source: Source, field: Field): boolean {
  const { label, value } = field;
  if (isOneOf(field, 'body', 'reply')) return !ADDRESS.test(unadorned(value));
  // "Tweet 2:" labels a message, and "Email count:" a fact.
  const isSentence = (): boolean => wordCount(value) >= 6 && /[.!?。"”]|^[^ -~]/.test(value.slice(-2));
  const isNamed =
    field.bold &&
    wordCount(label) <= 4 &&
    isSentence() &&
    source.terms.ends(label.replace(/\(.*\)|#?\d+|\b[A-Z]$/g, ''), 'message');
  if (!field.term) return isNamed || addressee(source, label)?.firm === true;
  // "DM:" is a recipient before a name, and a label before a message.
  return isOneOf(field, 'to') && source.terms.is(label, 'message') && (!value || wordCount(value) > 8);
}

function isRemark({ terms }: Source, field: Field | null): boolean {
  if (!field) return false;
  const { label, term } = field;
  return (
    term === 'grounding' ||
    (wordCount(label) <= 7 && (terms.opens(label, 'remark') || terms.ends(label, 'remark')))
  );
}

function classOfField(source: Source, field: Field): LineClass {
  const { terms } = source;
  if (field.term === 'note') return 'note';
  if (opensBody(source, field)) return 'opener';
  if (isOneOf(field, ...ADDRESS_TERMS)) return 'routing';
  const isState = isOneOf(field, 'sent', 'skipped', 'status') && field.bold && !field.line.marker;
  if (isState || readStateField(field, terms) || askDialects(source, ({ closes }) => closes?.(field)))
    return 'state';
  if (terms.starts(field.label, 'postscript')) return 'postscript';
  if (!field.bold && greets(source, field.line.content)) return 'greeting';
  return isRemark(source, field) ? 'remark' : 'field';
}

/** "(212 characters)" */
function countsLength({ terms }: Source, text: string): boolean {
  return /^[*_]*[([]?~?\d[\d,/ ]* [a-z]+[)\]]?[*_]*$/.test(text) && terms.ends(text, 'length');
}

function classOfText(source: Source, line: Line): LineClass {
  const { content, marker } = line;
  if (markerOn(source, line)) return 'marker';
  if (readBox(content, 0)) return 'box';
  const field = source.field(line);
  if (field) return classOfField(source, field);
  if (/^(?:<\/?details|:::)/i.test(content)) return 'tag';
  if (BLOCK_ID.test(content) || countsLength(source, content)) return 'comment';
  if (marker) return 'text';
  if (signsOff(source, content)) return 'signOff';
  if (source.terms.starts(content, 'postscript')) return 'postscript';
  if (/^\*\*[^*]{2,40},\*\*$/.test(content) && source.terms.opens(content, 'greeting')) return 'greeting';
  if (/^\*\*[^*]+\*\*$/.test(content) && source.terms.is(content, 'remark', 'grounding')) return 'remark';
  if (
    ITALIC.test(content) &&
    isRemark(source, readField(withContent(line, content.slice(1, -1)), source.terms))
  )
    return 'remark';
  return greets(source, content) ? 'greeting' : 'text';
}

const CLASS_OF_ROLE = { heading: 'heading', rule: 'rule', fence: 'enclosed', comment: 'comment' } as const;

const classes = perSource(({ lines }) => new Array<LineClass | undefined>(lines.length));

export function classOf(source: Source, line: Line | undefined): LineClass {
  if (!line || isBlank(line)) return 'blank';
  if (line.quote > 0) return 'enclosed';
  if (line.role !== 'text') return CLASS_OF_ROLE[line.role as keyof typeof CLASS_OF_ROLE];
  return (classes(source)[line.index] ??= classOfText(source, line));
}

export function isClass(source: Source, line: Line | undefined, ...wanted: LineClass[]): boolean {
  return wanted.includes(classOf(source, line));
}
