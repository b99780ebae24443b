import { anyOf, inProse } from './prose';

/** Found first, so that the brackets and underscores inside them are passed over. */
const LOOK_ALIKES = {
  link: /\[[^[\]\n]*\](?:(?=\([^\s)]*[.:/#[{<]|: +\w+:\/\/)|\[[^[\]\n]*\])/u,
  wikiLink: /\[\[[^[\]\n]*\]\]/u,
  // "[Urgent] The oven is down", or a ticket's number.
  tag: /(?=\[)(?<=^(?:[^\p{L}[\n]|\[[^[\]\n]*\]|\p{L}{2,3}:)*)\[[^[\]\n]*\](?=[*_]* *[\p{Lu}[])|\[[\p{L}#]*[-: ]?\d[\d.:/ -]*\]|\[sic\]/u,
  htmlTag: /<(?:br|hr|\/?(?:em|strong|details|summary|sub|sup|code|div|span|kbd))>/u,
};

const PLACEHOLDERS = {
  square:
    /(?<![A-Za-z0-9\]\\])\[(?![!^])(?=[^[\]\n]*\p{L}[^[\]\n]*\p{L}|X\](?! ?\p{Lu})|[…_.]{3,}\] *$)[^[\]\n]{1,120}\]/u,
  curly: /\{\{[^{}\n]{1,60}\}\}|(?<![\w$])\{\p{L}[\p{L}\d_ .-]{1,40}\}/u,
  angle: /(?<![\w<])<\p{L}[\p{L}_ -]{0,40}\p{L}>/u,
  blank: /(?<!\w|^)_{3,}(?!\w)|^_{3,}(?=[ ,])/u,
  figure: /(?<!\w)(?:XX+(?:[.,:/-]X+)*|(?<=[$€£])X|X(?=%))(?!\w)/u,
};

const placeholders = inProse(anyOf(PLACEHOLDERS), anyOf(LOOK_ALIKES));

/** What the writer left to be filled in, such as "[First Name]", outside code. */
export function placeholdersIn(text: string): string[] {
  return placeholders.find(text);
}
