import type { SendConfirmation } from '../../shared/api/drafts';
import { mentionsIn, replaceWrittenNames } from '../../shared/message/mentions';
import type { SlackWorkspace } from './workspace';

type Addressed = Pick<SendConfirmation, 'text' | 'notified' | 'broadcasts' | 'writtenNames'> & {
  /** The written names that Slack has not looked up yet. */
  unknownNames: string[];
};

/** The text to post and whom it will notify. A written `@name` becomes a mention only when the user picks the person. */
export async function addressMessage(
  { find }: SlackWorkspace,
  mrkdwn: string,
  notify: Record<string, string>,
): Promise<Addressed> {
  const lookups = await Promise.all(
    mentionsIn(mrkdwn).written.map(async (name) => {
      return { name, people: await find({ type: 'person', name: name.slice(1) }, 'optional') };
    }),
  );
  const writtenNames = lookups.flatMap(({ name, people }) => (people ? [{ name, people }] : []));
  const unknownNames = lookups.filter(({ people }) => !people).map(({ name }) => name);
  const text = replaceWrittenNames(mrkdwn, (name) => {
    const person = writtenNames
      .find((each) => each.name === name)
      ?.people.find(({ id }) => id === notify[name]);
    return person ? `<@${person.id}>` : name;
  });

  const { broadcasts, userIds, groups } = mentionsIn(text);
  const people = await Promise.all(
    userIds.map(async (id) => (await find({ type: 'id', id }, 'optional'))?.[0]?.label ?? `@${id}`),
  );
  const notified = [...broadcasts, ...groups.map((group) => `everyone in ${group}`), ...people];
  return { text, notified, broadcasts, writtenNames, unknownNames };
}
