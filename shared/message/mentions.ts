/** `@sam` or `#releases` in running text; not an address, a package, an issue number or a colour. */
export const WRITTEN_MENTION =
  /(?<![A-Za-z0-9@#&/.=+-])(?:@(?![\w.-]+\/)[\p{L}](?:[\p{L}\p{N}._-]*[\p{L}\p{N}])?|#(?![\da-fA-F]{6}\b)\p{L}(?:[\p{L}\p{N}_-]*[\p{L}\p{N}])?)/gu;

const BROADCASTS = ['here', 'channel', 'everyone'];
const CODE_OR_TOKEN = /(```[\s\S]*?```|`[^`\n]+`|<[^<>]+>|https?:\/\/\S+)/;

export function isBroadcast(name: string): boolean {
  return BROADCASTS.includes(name);
}

export interface Mentions {
  /** "@here", "@channel", "@everyone". */
  broadcasts: string[];
  userIds: string[];
  groups: string[];
  /** Such as "@sam": only text, so Slack tells nobody. */
  written: string[];
}

/** Rewrites each `@name` of a message in Slack's markup that is still only text. */
export function replaceWrittenNames(mrkdwn: string, replace: (name: string) => string): string {
  const replaceIn = (prose: string): string =>
    prose.replace(WRITTEN_MENTION, (name) => (name.startsWith('@') ? replace(name) : name));
  return mrkdwn
    .split(CODE_OR_TOKEN)
    .map((part, index) => (index % 2 === 0 ? replaceIn(part) : part))
    .join('');
}

/** Reads the text that will be posted, so that nothing can notify without being listed. */
export function mentionsIn(mrkdwn: string): Mentions {
  const all = (pattern: RegExp): string[] => [
    ...new Set([...mrkdwn.matchAll(pattern)].map(([, id = '', label]) => label || id)),
  ];
  const written = new Set<string>();
  replaceWrittenNames(mrkdwn, (name) => {
    written.add(name);
    return name;
  });
  return {
    broadcasts: all(/<!(here|channel|everyone)[|>]/g).map((name) => `@${name}`),
    userIds: all(/<@(\w+)/g),
    groups: all(/<!subteam\^(\w+)(?:\|([^>]*))?>/g).map((label) => label.replace(/^@?/, '@')),
    written: [...written],
  };
}
