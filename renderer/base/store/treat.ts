import { CalendarCheck, EyeOff, FileText, Sparkles } from 'lucide-react';
import { type FileRules, globFor, type Treatment, treatmentOf } from '../../../shared/workspace/globs';
import { call } from '../bridge';
import { contractStep, recordStep } from './index';
import type { MenuEntry } from '../ui';

/** Writes into plandeck.json whether a glob's files are plans or notes, as a step that can be undone. */
export function treat(glob: string, as: Treatment | null, label: string): void {
  void recordStep(call('workspace.treat', { glob, as }).then(({ change }) => contractStep(label, change)));
}

/** A folder's path ends in a slash. */
export function treatEntries(path: string, rules: FileRules): MenuEntry[] {
  const glob = globFor(path);
  const current = treatmentOf(rules, glob);
  const [plans, notes] = path.endsWith('/') ? ['plans', 'notes'] : ['a plan', 'a note'];
  const choices = [
    { as: 'plans', icon: CalendarCheck, label: `Treat as ${plans}`, done: `Treated ${path} as ${plans}` },
    { as: 'notes', icon: FileText, label: `Treat as ${notes}`, done: `Treated ${path} as ${notes}` },
    { as: 'ignore', icon: EyeOff, label: 'Ignore', done: `Ignored ${path}` },
    { as: null, icon: Sparkles, label: 'Let Plandeck decide', done: `Left ${path} to Plandeck` },
  ] as const;
  return choices.map(
    ({ as, icon, label, done }) => as !== current && { label, icon, onSelect: () => treat(glob, as, done) },
  );
}
