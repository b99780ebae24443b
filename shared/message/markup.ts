import type { Destination } from './types';

/** The two differ in one mark: `*text*` is bold in Slack's markup, and italic in Markdown. */
export type Markup = 'markdown' | 'slack';

const CODE = /```[\s\S]*?```|`[^`\n]+`/g;

/** The surest sign comes first. */
const SIGNS: [RegExp, Markup][] = [
  [/\*\*[^\s*/][^*\n]*\*/, 'markdown'],
  [/<(?:https?|mailto):[^\s<>|]+\|[^<>\n]+>/, 'slack'],
  [/\]\([^\s)]+[^)\n]{0,200}\)|~~\S|^#{1,6} \S|^\|? *:?-{3,}:? *\||\\[*[\]#]|\w\\_\w/m, 'markdown'],
  [/<[@#!][^\s<>]+>|^ *• /m, 'slack'],
];

export function dialectOf(body: string, destination: Destination): Markup {
  const prose = body.replace(CODE, 'code');
  const sign = SIGNS.find(([pattern]) => pattern.test(prose));
  return sign?.[1] ?? (destination.kind === 'mail' ? 'markdown' : 'slack');
}
