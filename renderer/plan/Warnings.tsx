import { Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import { plural } from '../../shared/plural';
import { menuEntry } from './commands/table';
import { usePlan } from '../base/store/plan';
import { useView } from '../base/store/view';
import { Menu } from '../base/ui';

/** What had to be mended to read the file. Each leads to its line in the source. */
export function Warnings(): ReactElement | null {
  const warnings = usePlan(({ document }) => document?.plan?.warnings);
  if (!warnings?.length) return null;
  return (
    <Menu
      variant="ghost"
      size="small"
      icon={Wrench}
      label={`${plural(warnings.length, 'warning')} about this file`}
      entries={[
        { heading: 'Allowed for while reading; the file is unchanged' },
        ...warnings.map(({ line, message }) => ({
          label: `Line ${line}: ${message}`,
          onSelect: () => useView.setState({ mode: 'source', destination: { line } }),
        })),
        'separator',
        menuEntry('findings'),
      ]}
    >
      {warnings.length}
    </Menu>
  );
}
