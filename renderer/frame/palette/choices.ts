import { FileText } from 'lucide-react';
import { localDay } from '../../../shared/days';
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

let cachedPlans: { of: unknown; choices: Choice[] } | undefined;

/** The choices are kept until the listing changes, since naming ten years of days at each key is slow. */
function plans(): Choice[] {
  const listing = useArchive.getState().files;
  if (cachedPlans?.of === listing) return cachedPlans.choices;
  const today = localDay();
  const choices = listing.map((plan) => {
    const { name, detail } = planLabel(plan, today);
    return {
      id: `plan ${plan.path}`,
      label: `${name} ${detail}`,
      detail: plan.path,
      icon: FileText,
      run: () => showPlan(plan.path),
    };
  });
  cachedPlans = { of: listing, choices };
  return choices;
}

/** With nothing typed, the commands. Otherwise what matches, and groups that match by keywords alone come last. */
export function choicesFor(query: string, subject?: Subject): { heading: string; choices: Choice[] }[] {
  const isBlank = query.trim() === '';
  const groups = [
    { heading: 'Commands', all: commands() },
    { heading: `This ${subject?.item.type}`, all: commandsFor(subject) },
    { heading: 'In this plan', all: isBlank ? [] : items() },
    { heading: 'Plans and notes', all: isBlank ? [] : plans() },
  ];
  return groups
    .map(({ heading, all }) => ({ heading, ...bestMatches(all, query) }))
    .filter(({ choices }) => choices.length > 0)
    .sort((a, b) => Number(b.isByLabel) - Number(a.isByLabel));
}
