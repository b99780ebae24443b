const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+?)(?=\s|\/?>)))?/g;
/** Attributes that only affect looks, and can be dropped. A tag with any other attribute stays text. */
const ONLY_FOR_LOOKS = /^(width|height|align|border|class|style|loading|decoding|target|rel)$/;

const ATTRIBUTES = String.raw`(?:\s+(?:"[^"]*"|'[^']*'|[^\s"'<>])+){1,12}\s*`;
export const IMAGE_TAG = new RegExp(`<(?:img|IMG)${ATTRIBUTES}>`);
const LINK_OPENING = new RegExp(`<[aA]${ATTRIBUTES}>`);
export const LINK_TAGS = new RegExp(`${LINK_OPENING.source}.{0,2000}?</[aA]>`);

/** The tag's attributes, unless it has one that is neither `wanted` nor for looks. */
function attributesOf(tag: string, wanted: string[]): Map<string, string> | null {
  const attributes = new Map<string, string>();
  for (const [, name = '', ...values] of tag.replace(/^<\w+/, '').matchAll(ATTRIBUTE))
    attributes.set(name.toLowerCase(), values.find((value) => value !== undefined) ?? '');
  const isKnown = (name: string): boolean => wanted.includes(name) || ONLY_FOR_LOOKS.test(name);
  return [...attributes.keys()].every(isKnown) ? attributes : null;
}

/** Entities are left alone, since remark reads them in Markdown as a browser would in HTML. */
const escaped = (text: string): string => text.replace(/[\\[\]<>"*_`|]/g, '\\$&');

function destination(address: string, title: string | undefined): string {
  return `(<${escaped(address.trim())}>${title ? ` "${escaped(title)}"` : ''})`;
}

/** `<img>` as a Markdown image, with its width as Obsidian writes it. */
export function asMarkdownImage(tag: string): string | null {
  const attributes = attributesOf(tag, ['src', 'alt', 'title']);
  const source = attributes?.get('src');
  if (!attributes || !source) return null;
  const words = [...new Set([attributes.get('alt'), attributes.get('title')])].filter(Boolean).join(' ');
  const width = /^(\d{2,4})(?:px)?$/.exec(attributes.get('width') ?? '')?.[1];
  return `![${escaped(width ? `${words}|${width}` : words)}]${destination(source, undefined)}`;
}

/** `<a>…</a>` as a Markdown link. `respell` is applied to its label. */
export function asMarkdownLink(tags: string, respell: (label: string) => string): string | null {
  const opening = LINK_OPENING.exec(tags)?.[0] ?? '';
  const attributes = attributesOf(opening, ['href', 'title']);
  const address = attributes?.get('href');
  if (!attributes || !address) return null;
  const label = tags.slice(opening.length, -'</a>'.length);
  return `[${respell(label)}]${destination(address, attributes.get('title'))}`;
}
