import { ArrowDownToLine, ArrowUpToLine, Ban, Info, ListChecks, ScanSearch, Tags } from 'lucide-react';
import type { ItemType } from '../../../shared/contract/types';
import { itemsOf } from '../../../shared/plan/items';
import type { Item } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import { ZONES } from '../../base/ui/zones';
import type { Command, ItemCommands } from '../../base/store/command';
import { reportError } from '../../base/store/errors';
import type { PointedLines, Subject } from '../../base/store/menu';
import { usePlan } from '../../base/store/plan';
import { openDialog } from '../../base/store/view';
import { correct, spotOf } from './actions';
import type { Spot } from '../../base/store/correctionDialogs';
import type { CorrectionDialog } from '../../base/store/correctionDialogs';

export const ITEM_TYPES: ItemType[] = ['task', 'decision', 'draft'];

const savedItems = (): Item[] => {
  const plan = usePlan.getState().saved?.plan;
  return plan ? itemsOf(plan) : [];
};

const spotAt = ({ path, version, line }: PointedLines): Spot => ({ path, version, line });

function show<Found>(finding: Promise<Found>, dialogFor: (found: Found) => CorrectionDialog): void {
  finding.then((found) => openDialog(dialogFor(found)), reportError);
}

function makeIt(
  as: ItemType,
  spot: () => Spot | Promise<Spot>,
  { what = 'it', to }: { what?: string; to?: number } = {},
): Command {
  const request = as === 'draft' ? { as, to } : { as };
  return {
    label: `Make ${what} a ${as}`,
    icon: ZONES[`${as}s`].icon,
    run: () => void correct(spot(), request),
  };
}

const theseAreOptions = (passage: PointedLines): Command => ({
  label: 'These are the options',
  icon: ListChecks,
  run: () => void correct(spotAt(passage), { as: 'options' }),
});

/** Whether the passage starts on an entry of a list, or on a row of a table. */
function isInList({ line }: PointedLines): boolean {
  const text = usePlan.getState().saved?.text.split(/\r\n?|\n/, line)[line - 1] ?? '';
  return /^[\s>]*(?:[-*+•] |\d+[.)] |\|)/.test(text);
}

/** The ends of a message, at the lines that were clicked. */
function boundsAt(
  passage: PointedLines,
  { first, last }: { first: number; last: number },
): (Command | false)[] {
  const { line, endLine, isSelection } = passage;
  const bound = (from: number, to?: number) => (): void =>
    void correct({ ...spotAt(passage), line: from }, { as: 'draft', to });
  if (isSelection)
    return [{ label: 'The message is the selection', icon: ZONES.drafts.icon, run: bound(line, endLine) }];
  return [
    line !== first && { label: 'The message starts here', icon: ArrowUpToLine, run: bound(line) },
    endLine >= first &&
      endLine !== last && {
        label: 'The message ends here',
        icon: ArrowDownToLine,
        run: bound(first, endLine),
      },
  ];
}

/** The ends of a message, picked from a list of its lines. */
function boundPickers({ path, item }: Subject): Command[] {
  const pick = (edge: 'start' | 'end') => (): void =>
    show(call('plan.read', { path }), (document) => ({ name: 'bounds', document, id: item.id, edge }));
  return [
    { label: 'The message starts at…', icon: ArrowUpToLine, keys: ['{'], run: pick('start') },
    { label: 'The message ends at…', icon: ArrowDownToLine, keys: ['}'], run: pick('end') },
  ];
}

/** The corrections offered for the line that was right-clicked inside an item. */
function pointedCorrections({ item, passage }: Subject): (Command | false)[] {
  if (!passage) return [];
  if (item.type === 'draft') {
    const saved = savedItems().find(({ id }) => id === item.id);
    const isOnText = saved?.type === 'draft' && !(saved.heading && passage.line === saved.line);
    return isOnText ? boundsAt(passage, saved.bodyLines) : [];
  }
  if (savedItems().some(({ line }) => line === passage.line)) return [];
  const mayBeOptions = item.type === 'decision' && item.options.length === 0 && isInList(passage);
  return [
    makeIt('task', () => spotAt(passage), { what: 'this line' }),
    mayBeOptions && theseAreOptions(passage),
  ];
}

/** The corrections offered for an item as a whole. */
export function wholeItemCorrections(subject: Subject): Command[] {
  const { type } = subject.item;
  const otherTypes = ITEM_TYPES.filter((as) => as !== type);
  return [
    {
      label: `Not a ${type}`,
      icon: Ban,
      keys: ['Shift+X'],
      run: () => void correct(spotOf(subject), { as: 'text' }),
    },
    ...(type === 'draft' ? boundPickers(subject) : otherTypes.map((as) => makeIt(as, () => spotOf(subject)))),
    {
      label: 'Always, under this heading…',
      icon: Tags,
      run: () => show(spotOf(subject), (spot) => ({ name: 'always', spot, as: 'text', type })),
    },
  ];
}

export const FIX_READING = { label: 'Fix reading…', icon: ScanSearch };

export const itemCorrections: ItemCommands = (subject) => {
  const run = (): void => show(spotOf(subject), (spot) => ({ name: 'fix-reading', spot, subject }));
  const rare = [{ label: 'Why is this here?', icon: Info, run }, ...wholeItemCorrections(subject)];
  return [
    ...pointedCorrections(subject),
    { ...FIX_READING, keys: ['w'], run },
    ...rare.map((command) => ({ ...command, isRare: true })),
  ];
};

/** The corrections offered for lines outside any card. In Source, those lines may still belong to an item. */
export function lineCorrections(passage: PointedLines): (Command | false)[] {
  const { line, endLine, isSelection } = passage;
  const spot = spotAt(passage);
  const item = savedItems().findLast((one) =>
    one.type === 'draft' ? one.line <= line && line <= one.bodyLines.last : one.line === line,
  );
  const maybe = usePlan.getState().saved?.plan?.maybe.find((one) => one.line <= line && line <= one.endLine);
  const to = isSelection ? endLine : undefined;
  return [
    ...(item?.type === 'draft'
      ? boundsAt(passage, item.bodyLines)
      : ITEM_TYPES.filter((as) => as !== item?.type).map((as) => makeIt(as, () => spot, { to }))),
    item === undefined && isInList(passage) && theseAreOptions(passage),
    item !== undefined && {
      label: `Not a ${item.type}`,
      icon: Ban,
      run: () => void correct(spot, { as: 'text' }),
    },
    maybe !== undefined &&
      !item && {
        label: `Not a ${maybe.type}`,
        icon: Ban,
        run: () => void correct(spotOf({ path: passage.path, item: maybe }), { as: 'text' }),
      },
    {
      label: 'Always, under this heading…',
      icon: Tags,
      isRare: true,
      run: () => openDialog({ name: 'always', spot, as: item ? 'text' : 'task', type: item?.type ?? 'task' }),
    },
    { ...FIX_READING, run: () => openDialog({ name: 'fix-reading', spot }) },
  ];
}
