import { FileText, Folder } from 'lucide-react';
import type { PlanSummary } from '../../../shared/api/archive';
import { localDay } from '../../../shared/days';
import { pathIn } from '../../base/bridge/folders';
import { nameOfPath, openFolder, useApp } from '../../base/store/app';
import { useArchive } from '../../base/store/archive';
import { ZONES } from '../../base/ui/zones';
import { commandGroupsFor } from '../../items/menu/groups';
import { COMMANDS } from '../../plan/commands/table';
import { isAvailable, type Command } from '../../base/store/command';
import { nameOf } from '../../items/parts/nameOf';
import { planLabel } from '../../base/ui/planName';
import type { Subject } from '../../base/store/menu';
import { showPlan, usePlan } from '../../base/store/plan';
import { KEYWORDS } from './keywords';
import { bestMatches } from './match';
import { type Everywhere, NOWHERE } from './useEverywhere';

interface Choice extends Command {
  id: string;
  detail?: string;
  /** Only commands have them, even if empty. */
  keywords?: string;
}

function commands(): Choice[] {
  return Object.entries(COMMANDS)
    .filter(([id, command]) => id !== 'palette' && isAvailable(command))
    .map(([id, command]) => ({ id, keywords: KEYWORDS[id as keyof typeof COMMANDS] ?? '', ...command }));
}

function commandsFor(subject: Subject | undefined): Choice[] {
  return commandGroupsFor(subject)
    .flat()
    .map((command) => ({ id: `own ${command.label}`, keywords: '', ...command }));
}

function items(): Choice[] {
  const { items, path } = usePlan.getState();
  return [...items.values()].map((item) => ({
    id: `item ${item.id}`,
    label: nameOf(item),
    icon: ZONES[`${item.type}s`].icon,
    run: () => path && showPlan(path, { itemId: item.id }),
  }));
}

/** What is open in any followed folder, apart from the plan on screen. */
function rowsElsewhere({ rows }: Everywhere): Choice[] {
  const shown = usePlan.getState().path;
  return rows.flatMap(({ type, id, text, line, ...row }) => {
    const path = pathIn(row.folder, row.path);
    if (path === shown) return [];
    const icon = type === 'waiting' ? FileText : ZONES[`${type}s`].icon;
    const run = (): Promise<void> => showPlan(path, { itemId: id, line });
    return { id: `row ${path} ${id}`, label: text, detail: nameOfPath(path), icon, run };
  });
}

function otherFolders(): Choice[] {
  const { app } = useApp.getState();
  return (app?.folders ?? [])
    .filter(({ root }) => root !== app?.folder?.root)
    .map(({ root, name }) => ({
      id: `folder ${root}`,
      label: name,
      icon: Folder,
      run: () => openFolder(root),
    }));
}

function planChoice(plan: PlanSummary, path: string, today: string): Choice {
  const { name, detail } = planLabel(plan, today);
  const label = `${name} ${detail}`;
  return { id: `plan ${path}`, label, detail: nameOfPath(path), icon: FileText, run: () => showPlan(path) };
}

function otherPlans({ plans }: Everywhere): Choice[] {
  const today = localDay();
  return plans.map((plan) => planChoice(plan, pathIn(plan.folder, plan.path), today));
}

let cachedPlans: { of: unknown; choices: Choice[] } | undefined;

/** The choices are kept until the listing changes, since naming ten years of days at each key is slow. */
function plans(): Choice[] {
  const listing = useArchive.getState().files;
  if (cachedPlans?.of === listing) return cachedPlans.choices;
  const today = localDay();
  const choices = listing.map((plan) => planChoice(plan, plan.path, today));
  cachedPlans = { of: listing, choices };
  return choices;
}

/** With nothing typed, the commands. Otherwise what matches, and groups that match by keywords alone come last. */
export function choicesFor(
  query: string,
  subject?: Subject,
  everywhere = NOWHERE,
): { heading: string; choices: Choice[] }[] {
  const isBlank = query.trim() === '';
  const groups = [
    { heading: 'Commands', all: commands() },
    { heading: `This ${subject?.item.type}`, all: commandsFor(subject) },
    { heading: 'In this plan', all: isBlank ? [] : items() },
    { heading: 'Folders', all: otherFolders() },
    { heading: 'Plans and notes', all: isBlank ? [] : plans() },
    { heading: 'Open in other plans', all: isBlank ? [] : rowsElsewhere(everywhere) },
    { heading: 'Plans in other folders', all: isBlank ? [] : otherPlans(everywhere) },
  ];
  return groups
    .map(({ heading, all }) => ({ heading, ...bestMatches(all, query) }))
    .filter(({ choices }) => choices.length > 0)
    .sort((a, b) => Number(b.isByLabel) - Number(a.isByLabel));
}
