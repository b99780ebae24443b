import { saysReceived, saysSent } from './mail';
import { AGENT_DEFINITIONS, type Evidence, says } from './signs';

/**
 * Why nothing in a file is ever listed, not even a question or a routed draft. `tooling` is a template, skill,
 * prompt or example; `copy` is a sync service's conflict copy; `chosen` is the user's "Treat as notes".
 */
export type Exclusion = 'tooling' | 'received' | 'sent' | 'copy' | 'chosen';

interface Rule {
  name: string;
  as: Exclusion;
  test(file: Evidence): boolean | undefined;
}

const isIn = ({ folder }: Evidence, isNamed: (name: string) => boolean): boolean =>
  folder.split('/').slice(-2).some(isNamed);

/** A day's briefing may have come by mail, and a mail may be filed with the reply that is still to go. */
const isOnlyMail = ({ named, opening }: Evidence): boolean =>
  !says([...named, ...(opening?.titled ?? [])], 'day') && !says(opening?.headings, 'message');

const RULES: Rule[] = [
  { name: 'instructs an agent', as: 'tooling', test: (file) => file.isInstruction },
  {
    name: 'is among skills, prompts or templates',
    as: 'tooling',
    test: (file) => says(file.within, 'tooling'),
  },
  {
    name: 'is named as a skill, prompt or template',
    as: 'tooling',
    test: (file) => says(file.named, 'tooling') && !file.date,
  },
  {
    name: 'defines an agent',
    as: 'tooling',
    test: (file) => AGENT_DEFINITIONS.test(file.folder) && !file.date,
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

export function exclusionBy(file: Evidence): Exclusion | null {
  return RULES.find(({ test }) => test(file))?.as ?? null;
}
