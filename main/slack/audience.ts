import type { SendConfirmation } from '../../shared/api/drafts';
import { mentionsIn, replaceWrittenNames } from '../../shared/message/mentions';
import type { Workspace } from './workspace';

type Addressed = Pick<SendConfirmation, 'text' | 'notified' | 'broadcasts' | 'writtenNames'>;

/** The text to post and whom it will notify. A written `@name` becomes a mention only when the user picks the person. */
export async function addressMessage(
  { find }: Workspace,
  mrkdwn: string,
  notify: Record<string, string>,
): Promise<Addressed> {
  const writtenNames: Addressed['writtenNames'] = [];
  for (const name of mentionsIn(mrkdwn).written) {
    writtenNames.push({ name, people: await find({ type: 'person', name: name.slice(1) }, false) });
  }
  const text = replaceWrittenNames(mrkdwn, (name) => {
    const person = writtenNames
      .find((each) => each.name === name)
      ?.people.find(({ id }) => id === notify[name]);
    return person ? `<@${person.id}>` : name;
  });

  const { broadcasts, userIds, groups } = mentionsIn(text);
  const notified = [...broadcasts, ...groups.map((group) => `everyone in ${group}`)];
  for (const id of userIds) notified.push((await find({ type: 'id', id }, false))[0]?.label ?? `@${id}`);
  return { text, notified, broadcasts, writtenNames };
}
