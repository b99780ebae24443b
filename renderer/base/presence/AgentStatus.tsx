import type { ReactElement } from 'react';
import { titleOfAgent, type AgentState, type AgentStatus as Status } from '../../../shared/api/presence';
import { classes } from '../ui';
import styles from './presence.module.css';
import { usePresence } from './store';

const PHRASES: Record<AgentState, string> = {
  permission: 'needs permission',
  waiting: 'is waiting',
  working: 'is working',
  idle: 'is idle',
  gone: 'has gone',
};

const sentenceOf = ({ name, state }: Status): string => `${titleOfAgent(name)} ${PHRASES[state]}`;

function detailOf(status: Status): string {
  const tool = status.tool ? ` to use ${status.tool}` : '';
  return sentenceOf(status) + (status.state === 'permission' ? `${tool}. Answer in its own window.` : '');
}

/** The state of a folder's most urgent agent, in a word. It draws nothing if no agent has run. */
export function AgentStatus({ root, className }: { root: string; className?: string }): ReactElement | null {
  const agents = usePresence((presence) => presence.agents, root) ?? [];
  const [first] = agents;
  if (!first) return null;
  return (
    <span
      className={classes(styles.status, className)}
      data-state={first.state}
      title={agents.map(detailOf).join('\n')}
    >
      <span className={styles.dot} />
      <span aria-hidden>{first.state}</span>
      <span className="visually-hidden">{sentenceOf(first)}</span>
    </span>
  );
}
