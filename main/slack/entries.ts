import type { ConversationsInfoResponse, UsersListResponse } from '@slack/web-api';
import type { SlackPlace } from '../../shared/api/drafts';

type Channel = Pick<
  NonNullable<ConversationsInfoResponse['channel']>,
  'id' | 'name' | 'is_private' | 'is_mpim' | 'is_archived' | 'is_ext_shared' | 'num_members'
>;
type Member = NonNullable<UsersListResponse['members']>[number];

export interface DirectoryEntry {
  place: SlackPlace;
  /** The folded names that match this entry. An archived channel or a departed person has none. */
  names: string[];
}

/** "José García" and "jose.garcia" are one name. */
export const foldPerson = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[\s._-]+/g, ' ')
    .toLowerCase();

const details = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ');

export function channelEntry({ id = '', name, num_members, ...channel }: Channel): DirectoryEntry {
  const detail = details(
    channel.is_mpim ? 'Group message' : channel.is_private ? 'Private channel' : 'Channel',
    channel.is_archived && 'archived',
    num_members !== undefined && `${num_members} member${num_members === 1 ? '' : 's'}`,
    channel.is_ext_shared && 'shared with another organisation',
  );
  return {
    place: { id, label: name ? `#${name}` : id, detail },
    names: name && !channel.is_archived ? [name.toLowerCase()] : [],
  };
}

export function personEntry({ id = '', name = '', real_name, profile, ...member }: Member): DirectoryEntry {
  const fullName = real_name || profile?.real_name || name;
  const detail = details(name, profile?.title, member.is_restricted && 'guest', member.is_bot && 'app');
  // The first name counts too, so that "@sam" is asked about when there are two, whoever has that handle.
  const names = member.deleted ? [] : [name, fullName, profile?.display_name, fullName.split(' ')[0]];
  return {
    place: { id, label: `@${fullName}`, detail },
    names: [...new Set(names.flatMap((each) => (each ? [foldPerson(each)] : [])))],
  };
}
