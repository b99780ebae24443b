// A picture is the window's first screen as it was last drawn. The next launch paints it before anything is read.

/** A piece of text, or an element. It is never markup, so a plan's words stay text. */
export type PictureNode =
  string | [tag: string, attributes: Record<string, string>, ...children: PictureNode[]];

export interface Picture {
  view: 'plan' | 'inbox';
  /** The open folder, and the current plan in it. */
  root: string;
  path: string;
  /** The plan was long enough to open at its first open item. */
  isScrolled: boolean;
  /** The paths of the built style sheets that it needs. */
  sheets: string[];
  tree: PictureNode;
}

/** What main puts in the page, as JSON, for the script that paints the picture. */
export interface PictureInPage {
  picture: Picture;
  css: string[];
  theme: string;
}

export const PICTURE_CHANNEL = 'plandeck:picture';
/** The ids of the JSON, and of the template that holds back the app's own script and styles. */
export const PICTURE_DATA_ID = 'picture-data';
export const HELD_APP_ID = 'held-app';

export const SVG_TAG = /^(svg|g|path|circle|ellipse|rect|line|polyline|polygon)$/;
const HTML_TAG = new RegExp(
  '^(div|span|main|nav|aside|section|article|header|footer|h[1-6]|p|br|hr|ul|ol|li|dl|dt|dd|blockquote|pre|code|' +
    'table|thead|tbody|tr|th|td|details|summary|figure|a|button|input|textarea|label|progress|' +
    'b|i|s|u|em|strong|del|ins|mark|small|sub|sup|kbd|bdi|time|abbr)$',
);
const ATTRIBUTE = new RegExp(
  '^((data|aria|stroke)-[a-z-]+|class|style|role|dir|lang|hidden|open|type|checked|disabled|placeholder|rows|' +
    'start|value|max|align|colspan|rowspan|viewBox|pathLength|transform|width|height|fill|stroke|d|points|r|[cr][xy]|[xy][12]?)$',
);

/** None of these tags and attributes can run code, load a file or leave the page. */
export const isPictureTag = (tag: string): boolean => HTML_TAG.test(tag) || SVG_TAG.test(tag);
export const isPictureAttribute = (name: string): boolean => ATTRIBUTE.test(name);

const isText = (value: unknown): value is string => typeof value === 'string';

function isNode(node: unknown): boolean {
  if (!Array.isArray(node)) return isText(node);
  const [tag, attributes, ...children] = node;
  if (!isText(tag) || !isPictureTag(tag) || typeof attributes !== 'object' || !attributes) return false;
  const isSound = ([name, value]: [string, unknown]): boolean => isPictureAttribute(name) && isText(value);
  return Object.entries(attributes).every(isSound) && children.every(isNode);
}

export function isPicture(value: unknown): value is Picture {
  const { view, root, path, sheets, tree } = (value ?? {}) as Record<string, unknown>;
  const hasTexts = Array.isArray(sheets) && [root, path, ...sheets].every(isText);
  return (view === 'plan' || view === 'inbox') && hasTexts && Array.isArray(tree) && isNode(tree);
}
