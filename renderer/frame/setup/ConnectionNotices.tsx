import { Unplug, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { AGENT_TITLES, type ConnectionProblem } from '../../../shared/api/setup';
import { call } from '../../base/bridge';
import { openDialog, useView } from '../../base/store/view';
import { Button, Notice } from '../../base/ui';
import { useSetupAgent } from './store';

/** The first check waits, so that it does not hold up the first plan. */
const DELAY_MS = 500;

/** Says which agents' connections to the open folder are broken or out of date, and leads to the mending. */
export function ConnectionNotices(): ReactElement | null {
  const [problems, setProblems] = useState<ConnectionProblem[]>([]);
  const [hidden, setHidden] = useState<string[]>([]);
  const isSettingUp = useView((state) => state.dialog?.name === 'setup');
  useEffect(() => {
    // A folder that cannot be read says so itself.
    const check = (): void => void call('setup.problems', null).then(setProblems, () => {});
    const timer = setTimeout(check, DELAY_MS);
    window.addEventListener('focus', check);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('focus', check);
    };
  }, [isSettingUp]);

  const shown = problems.filter(({ agent }) => !hidden.includes(agent));
  const first = shown.find(({ isBroken }) => isBroken) ?? shown[0];
  if (!first) return null;
  const { agent, isBroken, cause } = first;
  function mend(): void {
    useSetupAgent.setState({ agent });
    openDialog({ name: 'setup' });
  }
  const actions = (
    <>
      <Button size="small" title={`Or run: plandeck setup ${agent} --write`} onClick={mend}>
        {isBroken ? 'Mend it…' : 'Update it…'}
      </Button>
      <Button size="small" icon={X} label="Not now" onClick={() => setHidden([...hidden, agent])} />
    </>
  );
  return (
    <Notice tone={isBroken ? 'warning' : 'neutral'} icon={Unplug} actions={actions}>
      The connection to {AGENT_TITLES[agent]} is {isBroken ? 'broken' : 'out of date'}: {cause}.
    </Notice>
  );
}
