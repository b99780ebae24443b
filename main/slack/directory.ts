import type { WebClient } from '@slack/web-api';
import type { SlackPlace, SlackWait } from '../../shared/api/drafts';
import type { SlackName } from '../../shared/message/types';
import { channelEntry, foldPerson, personEntry, type DirectoryEntry } from './entries';
import { slackCode } from './failures';
import { isPerson } from './links';
import { ifPrompt } from './optional';
import { PagedList } from './paged-list';

/** A lookup that is `needed` waits for Slack. An `optional` one gives null rather than hold the user up. */
export type Need = 'needed' | 'optional';
export type Directory = (name: SlackName, need: Need) => Promise<SlackPlace[] | null>;

export interface DirectoryOptions {
  people: { remembered: DirectoryEntry[]; keep(entries: DirectoryEntry[]): void };
  onWait(wait: SlackWait): void;
}

/** The most that Slack allows. It often gives fewer. */
const limit = 999;
const CHANNELS = { types: 'public_channel,private_channel', exclude_archived: true, limit };

/** One call, and one more to name the other person in a direct message. */
async function entryById(client: WebClient, id: string): Promise<DirectoryEntry | null> {
  if (isPerson(id)) {
    const { user } = await client.users.info({ user: id }).catch((error: unknown) => {
      if (slackCode(error) === 'user_not_found') return { user: undefined };
      throw error;
    });
    return user && !user.deleted ? personEntry(user) : null;
  }
  const { channel = {} } = await client.conversations.info({ channel: id, include_num_members: true });
  if (!('user' in channel)) return channelEntry({ id, ...channel });
  const person = await ifPrompt(entryById(client, String(channel.user)));
  return { place: { label: id, detail: 'Direct message', ...person?.place, id }, names: [] };
}

export function createDirectory(client: WebClient, { people: kept, onWait }: DirectoryOptions): Directory {
  const channelList = (list: WebClient['users']['conversations']): PagedList<DirectoryEntry> =>
    new PagedList({
      async fetchPage(cursor) {
        const page = await list({ ...CHANNELS, cursor });
        return {
          entries: (page.channels ?? []).map(channelEntry),
          next: page.response_metadata?.next_cursor,
        };
      },
      onPause: (read) => onWait({ list: 'channels', read }),
    });
  const ownChannels = channelList(client.users.conversations);
  const allChannels = channelList(client.conversations.list);
  const people = new PagedList(
    {
      async fetchPage(cursor) {
        const page = await client.users.list({ cursor, limit });
        const members = (page.members ?? []).filter(({ deleted }) => !deleted);
        return { entries: members.map(personEntry), next: page.response_metadata?.next_cursor };
      },
      onPause: (read) => onWait({ list: 'people', read }),
      onComplete: kept.keep,
    },
    kept.remembered,
  );

  async function search(
    list: PagedList<DirectoryEntry>,
    name: string,
    need: Need,
  ): Promise<DirectoryEntry[] | null> {
    const matches = ({ names }: DirectoryEntry): boolean => names.includes(name);
    const fresh = list.fresh()?.filter(matches);
    // If a fresh list lacks the name, Slack is still asked, since the name may be newer than the list.
    if (fresh && (fresh.length > 0 || need === 'optional')) return fresh;

    // No two channels share a name, but any page may hold a person's namesake.
    const { entries, limited } = list.read((entry) => list !== people && matches(entry));
    const reading = entries.then((all) => all.filter(matches));
    const found = await ifPrompt(reading, limited);
    if (found) return found;
    const remembered = await stillTrue(list.remembered().filter(matches), matches);
    return remembered.length > 0 ? remembered : need === 'needed' ? reading : null;
  }

  /**
   * Checks a single cached match with Slack, since it will be used unasked. Several matches go to the user
   * anyway.
   */
  async function stillTrue(
    entries: DirectoryEntry[],
    matches: (entry: DirectoryEntry) => boolean,
  ): Promise<DirectoryEntry[]> {
    if (!entries[0] || entries.length > 1) return entries;
    const current = await ifPrompt(entryById(client, entries[0].place.id));
    return current && matches(current) ? [current] : [];
  }

  async function find(wanted: SlackName, need: Need): Promise<DirectoryEntry[] | null> {
    if (wanted.type === 'id') {
      const lookup = entryById(client, wanted.id).then((entry) => (entry ? [entry] : []));
      return need === 'needed' ? lookup : ifPrompt(lookup);
    }
    const person = (need: Need): Promise<DirectoryEntry[] | null> =>
      search(people, foldPerson(wanted.name), need);
    if (wanted.type === 'person') return person(need);

    const name = wanted.name.toLowerCase();
    // A failure is ignored, since the list of all channels includes the user's own.
    const own = (await search(ownChannels, name, need).catch(() => null)) ?? [];
    if (wanted.type === 'channel') return own.length > 0 ? own : search(allChannels, name, need);
    // A bare word may be a channel or a person. Once one is found, looking for the other is optional.
    if (own.length > 0) return [...own, ...((await person('optional')) ?? [])];
    const persons = await person(need);
    const channels = await search(allChannels, name, persons?.length ? 'optional' : need);
    return persons?.length ? [...(channels ?? []), ...persons] : channels;
  }

  return async (name, need) => (await find(name, need))?.map(({ place }) => place) ?? null;
}
