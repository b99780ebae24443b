import { type FileEvidence, says } from './evidence';
import { saysReceived, saysSent } from './mail';
import { meaningsOf, saysOnly } from './meanings';

/**
 * Why nothing in a file is ever listed, not even a question or a routed draft. `tooling` is a template, skill,
 * prompt or example; `copy` is a sync service's conflict copy; `chosen` is the user's "Treat as notes".
 */
export type Exclusion = 'tooling' | 'received' | 'sent' | 'copy' | 'chosen';

interface Rule {
  name: string;
  as: Exclusion;
  test(file: FileEvidence): boolean | undefined;
}

const isIn = ({ folders }: FileEvidence, isNamed: (name: string) => boolean): boolean =>
  folders.slice(0, 2).some(isNamed);

const saysOnlyTooling = saysOnly('tooling');
const saysOnlyAKindOfTooling = saysOnly('tooling', 'day', 'action', 'message', 'plan');
const lastWordOf = (name: string): string => name.slice(name.lastIndexOf(' ') + 1);

/** "Email templates" are templates, and a "prompt studio" or a "command center" is something else. */
const namesTooling = (name: string): boolean =>
  says(meaningsOf(lastWordOf(name)), 'tooling') ||
  (says(meaningsOf(name), 'tooling') && saysOnlyAKindOfTooling(name));

function isAmongTooling({ folders }: FileEvidence): boolean {
  const [own = '', ...above] = folders;
  return namesTooling(own) || above.some(saysOnlyTooling);
}

/** A file straight in `agents/` defines an agent. What agents write stands further down. */
const AGENT_DEFINITIONS = /^(sub)?agents$/i;

/** A day's briefing may have come by mail, and a mail may be filed with the reply that is still to go. */
const isOnlyMail = ({ named, opening }: FileEvidence): boolean =>
  !says([...named, ...(opening?.titled ?? [])], 'day') && !says(opening?.headings, 'message');

const RULES: Rule[] = [
  { name: 'instructs an agent', as: 'tooling', test: (file) => file.isInstruction },
  {
    name: 'is among skills, prompts or templates',
    as: 'tooling',
    test: isAmongTooling,
  },
  {
    name: 'is named as a skill, prompt or template',
    as: 'tooling',
    test: (file) => namesTooling(file.name) && !file.date,
  },
  {
    name: 'defines an agent',
    as: 'tooling',
    test: (file) =>
      AGENT_DEFINITIONS.test(file.folders[0] ?? '') &&
      !file.date &&
      !file.isToday &&
      !says(file.named, 'action'),
  },
  { name: 'has the front matter of a skill', as: 'tooling', test: ({ opening }) => opening?.describesATool },
  {
    name: 'gives an agent its role',
    as: 'tooling',
    test: (file) => file.opening?.givesARole && !file.date && !file.isToday,
  },
  {
    name: 'has blanks for its title or date',
    as: 'tooling',
    test: (file) => file.opening?.hasBlanks && !file.date,
  },

  { name: 'is filed as sent', as: 'sent', test: (file) => isIn(file, saysSent) && !says(file.named, 'day') },
  {
    name: 'says that it was sent',
    as: 'sent',
    test: (file) => file.opening?.mail === 'sent' && isOnlyMail(file),
  },
  {
    name: 'says that it was received',
    as: 'received',
    test: (file) => file.opening?.mail === 'received' && isOnlyMail(file),
  },
  {
    name: 'is a mail in an inbox',
    as: 'received',
    test: (file) => file.opening?.mail === 'names a sender' && isIn(file, saysReceived) && isOnlyMail(file),
  },
];

export const exclusionBy = (file: FileEvidence): Exclusion | null =>
  RULES.find(({ test }) => test(file))?.as ?? null;
