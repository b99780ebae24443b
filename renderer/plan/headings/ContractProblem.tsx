import { useEffect, useState, type ReactElement } from 'react';
import { call, on } from '../../base/bridge';
import { reportError, useApp } from '../../base/store';
import { Notice } from '../../base/ui';

/** Shown for as long as the folder's plandeck.json is broken. */
export function ContractProblem(): ReactElement | null {
  const root = useApp(({ app }) => app?.folder?.root);
  const [problem, setProblem] = useState<string | null>(null);

  useEffect(() => {
    if (root === undefined) return;
    call('contract.problem', null).then(setProblem, reportError);
    return on('contract.changed', (change) => setProblem(change.problem));
  }, [root]);

  if (root === undefined || problem === null) return null;
  return <Notice tone="warning">{problem} The built-in defaults are in use.</Notice>;
}
