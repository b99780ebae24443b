import { shallow } from 'zustand/shallow';
import type { Kind } from '../../../shared/contract/types';
import { openMaybes } from '../../../shared/plan/items';
import { isElement, type Rich } from '../../../shared/plan/rich';
import type { Item, Plan, Section } from '../../../shared/plan/types';
import { slotsIn } from '../../base/rich/slots';
import { fitsRail, isMostlyBriefing, isShortSummary } from './shape';

export type Zone = Exclude<Kind, 'briefing' | 'other'> | 'reading';

/** A section, followed by those of its subsections that belong to the same zone. */
export type SectionRun = [Section, ...Section[]];

interface Layout {
  groups: Record<Zone, SectionRun[]>;
  /** Decisions and drafts that stand outside their zone, and are drawn there instead of in place. */
  gathered: Record<'decisions' | 'drafts', string[]>;
  /** An intro that holds tasks is drawn with them. */
  isIntroWork: boolean;
}

const HOME = { decision: 'decisions', draft: 'drafts' } as const;

/** Gives every section and every item of a plan exactly one place in the cockpit. */
export function layOut(plan: Plan): Layout {
  const cards = [...plan.decisions, ...plan.drafts];
  const items = new Map<string, Item>([...cards, ...plan.tasks].map((item) => [item.id, item]));
  const typesIn = (nodes: Rich[]): Set<string | undefined> =>
    new Set(slotsIn(nodes).map((id) => items.get(id)?.type));
  const zones = assignZones(plan.sections, (section) => ownZone(section, typesIn(section.content)));

  const groups: Layout['groups'] = {
    decisions: [],
    tasks: [],
    drafts: [],
    calendar: [],
    waiting: [],
    completed: [],
    reading: [],
  };
  const groupOf = new Map<string | null, SectionRun>();
  const atHome = new Set<string>();
  for (const [index, section] of plan.sections.entries()) {
    const zone = zones.get(section.id) ?? 'reading';
    const last = groups[zone].at(-1);
    // Items that bring their own headings share one heading of the zone's; tasks only when in a row.
    const isGathered = zone === 'decisions' || zone === 'drafts';
    const isInRow = zone === 'tasks' && last?.at(-1) === plan.sections[index - 1];
    const itemsAbove = section.itemId && last?.[0].itemId && (isGathered || isInRow) ? last : undefined;
    const parentGroup = zones.get(section.parentId) === zone ? groupOf.get(section.parentId) : itemsAbove;
    const group = parentGroup ?? [section];
    if (parentGroup) parentGroup.push(section);
    else groups[zone].push(group);
    groupOf.set(section.id, group);
    for (const id of slotsIn(section.content)) {
      const item = items.get(id);
      if (item && item.type !== 'task' && HOME[item.type] === zone) atHome.add(id);
    }
  }

  const strays = (list: Item[]): string[] => list.map(({ id }) => id).filter((id) => !atHome.has(id));
  return {
    groups,
    gathered: { decisions: strays(plan.decisions), drafts: strays(plan.drafts) },
    isIntroWork: typesIn(plan.intro).has('task'),
  };
}

export interface ZonedGroup {
  zone: Zone;
  group: SectionRun;
  /** For reading, which is a fold. */
  startsOpen?: boolean;
}

/** The cockpit's parts, in the order they are drawn. */
interface Columns {
  isDocument: boolean;
  /** Reading that the plan opens with. */
  summary: ZonedGroup[];
  /** What follows the decisions: tasks and then drafts, or everything as written in a document. */
  work: ZonedGroup[];
  rail: ZonedGroup[];
  /** What is too long for the rail, and the rest of the reading. */
  below: ZonedGroup[];
}

const RAIL: Zone[] = ['calendar', 'waiting', 'completed'];

export function arrangeColumns(plan: Plan, groups: Layout['groups'], isRailClosed: boolean): Columns {
  const placed = (...zones: Zone[]): ZonedGroup[] =>
    zones.flatMap((zone) => groups[zone].map((group) => ({ zone, group })));
  const rail = isRailClosed ? [] : placed(...RAIL).filter(({ group }) => fitsRail(group, plan.tasks));
  const long = placed(...RAIL).filter(({ group }) => !rail.some((short) => short.group === group));
  const isDocument = isMostlyBriefing(
    plan,
    [
      ...groups.reading,
      ...RAIL.flatMap((zone) => groups[zone]).filter((group) => !fitsRail(group, plan.tasks)),
    ].flat(),
  );
  // A maybe is to be one click away, so its fold starts open.
  const withMaybes = new Set(openMaybes(plan).map(({ sectionId }) => sectionId));
  const reading = placed('reading').map((each) => ({
    ...each,
    startsOpen: isDocument || each.group.some(({ id }) => withMaybes.has(id)),
  }));
  const opening = reading[0]?.group[0] === plan.sections[0] ? reading.splice(0, 1) : [];
  const summary = opening.map((each) => ({ ...each, startsOpen: isDocument || isShortSummary(each.group) }));
  const work = placed('tasks', 'drafts');
  if (!isDocument) return { isDocument, summary, work, rail, below: [...long, ...reading] };

  // Sections are ordered by index, since an unchanged section object keeps its old line number.
  const order = new Map(plan.sections.map((section, index) => [section, index]));
  const positionOf = ({ group }: ZonedGroup): number => order.get(group[0]) ?? 0;
  const written = [...work, ...long, ...reading].sort((a, b) => positionOf(a) - positionOf(b));
  return { isDocument, summary, work: written, rail, below: [] };
}

/** Compares props by the group's sections, since each layout creates new group arrays. */
export function haveSameGroup<Props extends { group: SectionRun }>(before: Props, after: Props): boolean {
  return shallow({ ...before, group: null }, { ...after, group: null }) && shallow(before.group, after.group);
}

function ownZone(section: Section, types: Set<string | undefined>): Zone {
  if (types.size === 1 && !hasProse(section.content)) {
    if (types.has('decision')) return 'decisions';
    if (types.has('draft')) return 'drafts';
  }
  if (section.kind !== 'briefing' && section.kind !== 'other') return section.kind;
  // Reading is folded away, and a task must be in plain view.
  return types.has('task') ? 'tasks' : 'reading';
}

function hasProse(nodes: Rich[]): boolean {
  return nodes.some((node) =>
    isElement(node) ? hasProse(node.children) : typeof node === 'string' && node.trim(),
  );
}

/** A heading with nothing of its own and no subsection in its zone goes where its first subsection goes. */
function assignZones(sections: Section[], zoneOf: (section: Section) => Zone): Map<string | null, Zone> {
  const zones = new Map<string | null, Zone>();
  const childZones = new Map<string | null, Zone[]>();
  for (const section of sections.toReversed()) {
    const own = zoneOf(section);
    const below = childZones.get(section.id) ?? [];
    const isBare = !hasProse(section.content) && slotsIn(section.content).length === 0;
    const zone = isBare && !below.includes(own) ? (below.at(-1) ?? own) : own;
    zones.set(section.id, zone);
    childZones
      .set(section.parentId, childZones.get(section.parentId) ?? [])
      .get(section.parentId)
      ?.push(zone);
  }
  return zones;
}
