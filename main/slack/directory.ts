import type { ConversationsListResponse, UsersListResponse, WebClient } from '@slack/web-api';
import type { SlackPlace } from '../../shared/api/drafts';
import type { SlackName } from '../../shared/message/types';
import { isPerson } from './links';
import { PagedList } from './paged-list';

type Channel = NonNullable<ConversationsListResponse['channels']>[number];
type Member = NonNullable<UsersListResponse['members']>[number];

interface Entry {
  place: SlackPlace;
  /** Every name that it answers to, folded. */
  names: string[];
}

/** `insist` reads Slack's lists again when the kept ones have no match. */
export type Directory = (name: SlackName, insist?: boolean) => Promise<SlackPlace[]>;

const PAGE_SIZE = 200;

/** "José García" and "jose.garcia" are one name. */
const foldPerson = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[\s._-]+/g, ' ')
    .toLowerCase();
const details = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ');

function channelEntry({ id = '', name = '', ...channel }: Channel): Entry {
  const detail = details(
    channel.is_private ? 'Private channel' : 'Channel',
    channel.num_members !== undefined &&
      `${channel.num_members} member${channel.num_members === 1 ? '' : 's'}`,
    channel.is_ext_shared && 'shared with another organisation',
  );
  return { place: { id, label: `#${name}`, detail }, names: [name.toLowerCase()] };
}

function personEntry({ id = '', name = '', real_name, profile, ...member }: Member): Entry {
  const fullName = real_name || profile?.real_name || name;
  const detail = details(name, profile?.title, member.is_restricted && 'guest', member.is_bot && 'app');
  // The first name counts too, so that "@sam" is asked about when there are two, whoever has that handle.
  const names = [name, fullName, profile?.display_name, fullName.split(' ')[0]];
  return {
    place: { id, label: `@${fullName}`, detail },
    names: names.flatMap((each) => (each ? [foldPerson(each)] : [])),
  };
}

export function createDirectory(client: WebClient): Directory {
  const channels = new PagedList(async (cursor) => {
    const types = 'public_channel,private_channel';
    const page = await client.conversations.list({ cursor, types, exclude_archived: true, limit: PAGE_SIZE });
    return { entries: (page.channels ?? []).map(channelEntry), next: page.response_metadata?.next_cursor };
  });
  const people = new PagedList(async (cursor) => {
    const page = await client.users.list({ cursor, limit: PAGE_SIZE });
    const members = (page.members ?? []).filter(({ deleted }) => !deleted);
    return { entries: members.map(personEntry), next: page.response_metadata?.next_cursor };
  });

  const find = async (wanted: SlackName, insist: boolean): Promise<Entry[]> => {
    if (wanted.type === 'id') {
      return (isPerson(wanted.id) ? people : channels).filter(({ place }) => place.id === wanted.id, insist);
    }
    const named = (list: PagedList<Entry>, name: string): Promise<Entry[]> =>
      list.filter(({ names }) => names.includes(name), insist);
    return [
      ...(wanted.type === 'person' ? [] : await named(channels, wanted.name.toLowerCase())),
      ...(wanted.type === 'channel' ? [] : await named(people, foldPerson(wanted.name))),
    ];
  };

  return async (name, insist = true) => (await find(name, insist)).map(({ place }) => place);
}
