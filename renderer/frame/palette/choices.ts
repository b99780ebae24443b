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

const MOST_MATCHES = 8;

interface Choice extends Command {
  id: string;
  detail?: string;
}

function commands(): Choice[] {
  return Object.entries(COMMANDS)
    .filter(([id, command]) => id !== 'palette' && isAvailable(command))
    .map(([id, command]) => ({ id, ...command }));
}

function commandsFor(subject: Subject | undefined): Choice[] {
  return commandGroupsFor(subject)
    .flat()
    .map((command) => ({ id: `own ${command.label}`, ...command }));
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

/** Kept while the listing stands: naming ten years of days at each key would be felt. */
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

/** With nothing typed, the commands. Otherwise whatever holds every typed word, matches at the start of a word first. */
export function choicesFor(query: string, subject?: Subject): { heading: string; choices: Choice[] }[] {
  const typed = query.trim().toLowerCase();
  const words = typed.split(/\s+/);
  const rank = ({ label }: Choice): number => {
    const spaced = ` ${label.toLowerCase()}`;
    return Number(spaced.startsWith(` ${typed}`)) + Number(spaced.includes(` ${typed}`));
  };
  const matching = (all: Choice[]): Choice[] =>
    typed === ''
      ? all
      : all
          .filter(({ label, detail = '' }) =>
            words.every((word) => `${label} ${detail}`.toLowerCase().includes(word)),
          )
          .sort((a, b) => rank(b) - rank(a))
          .slice(0, MOST_MATCHES);
  return [
    { heading: 'Commands', choices: matching(commands()) },
    { heading: `This ${subject?.item.type}`, choices: matching(commandsFor(subject)) },
    { heading: 'In this plan', choices: typed ? matching(items()) : [] },
    { heading: 'Plans and notes', choices: typed ? matching(plans()) : [] },
  ].filter(({ choices }) => choices.length > 0);
}
