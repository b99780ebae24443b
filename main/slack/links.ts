import type { OpenLinks } from '../../shared/api/drafts';
import type { SlackDestination, SlackName } from '../../shared/message/types';

export const isPerson = (id: string): boolean => /^[UW]/.test(id);

/** Slack's own redirect reaches the desktop app or the browser, whichever the user has, and takes a name or an id. */
export function conversationLink(channel: string, team?: string): string {
  // The redirect is documented for channels alone.
  if (team && isPerson(channel)) return `slack://user?${new URLSearchParams({ team, id: channel })}`;
  return `https://slack.com/app_redirect?${new URLSearchParams({ channel, ...(team && { team }) })}`;
}

export function messageLink(workspaceUrl: string, channelId: string, ts: string): string {
  return new URL(`archives/${channelId}/p${ts.replace('.', '')}`, workspaceUrl || 'https://slack.com/').href;
}

/**
 * The best links possible with no account. Slack can find a channel by its name, but not a person or a
 * thread.
 */
export function linksWithoutAccount({ names, threadTs, permalink }: SlackDestination): OpenLinks {
  if (permalink) return { links: [{ url: permalink, label: permalink, detail: '' }], shortfall: null };
  const reachesThread = (name: SlackName): boolean => name.type === 'id' && /^[CGD]/.test(name.id);
  const links = names.map((name) => {
    if (name.type === 'channel')
      return { url: conversationLink(name.name), label: `#${name.name}`, detail: '' };
    if (name.type !== 'id') return { url: 'slack://open', label: name.name, detail: '' };
    const url =
      threadTs && reachesThread(name) ? messageLink('', name.id, threadTs) : conversationLink(name.id);
    return { url, label: name.id, detail: '' };
  });
  if (names.some(({ type }) => type === 'person' || type === 'either')) {
    return { links, shortfall: 'Connect Slack in Settings to go straight to a person.' };
  }
  const missesThread = threadTs !== null && !names.every(reachesThread);
  return {
    links,
    shortfall: missesThread ? 'Connect Slack in Settings to go straight to the thread.' : null,
  };
}
