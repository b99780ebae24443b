import type { Kind } from '../../contract/types';
import type { Region } from '../blocks/regions';
import { isTaskEntry, type ItemEntry } from '../items/entry';
import { openMaybes } from '../items';
import { nextFilled } from '../outline/lines';
import type { PlanReading } from '../items/reading';
import type { Rich } from '../rich';
import type { Decision, ItemFacts, Plan } from '../types';
import { renderInline } from './inline';
import { SectionDrawing, type DrawnItem } from './items';
import { controlLineOf, markMaybes } from './maybes';
import { definitionsOf } from './respell';
import { markTimes } from './schedule';
import { markWaits } from './waiting';

interface DrawnRegion {
  content: Rich[];
  items: Map<string, DrawnItem>;
}

/** The regions of the plan that was drawn last. A rewrite leaves most of them as they were. */
let kept = new Map<string, DrawnRegion>();
let keptDefinitions = '';

const originOf = ({ isIntro, heading }: Region): number => (isIntro ? 0 : (heading?.from ?? 0));

/** The open maybes, by the region that their control stands in. */
function maybesByRegion({ plan, maybes, verdict }: PlanReading): Map<Region, ItemEntry[]> {
  const open = new Set<ItemFacts>(openMaybes(plan));
  const byRegion = new Map<Region, ItemEntry[]>();
  for (const entry of maybes.filter(({ item }) => open.has(item))) {
    const region = verdict.regions.at(controlLineOf(entry));
    if (!byRegion.get(region)?.push(entry)) byRegion.set(region, [entry]);
  }
  return byRegion;
}

/** Everything that drawing a region depends on, wherever in the file it stands. */
function keyOf({ source, plan }: PlanReading, region: Region, kind: Kind, entries: ItemEntry[]): string {
  const { text, lines, fences } = source.outline;
  const origin = originOf(region);
  const first = region.heading?.from ?? region.from;
  let key = `${kind} ${plan.date} ${first - origin} ${JSON.stringify(source.contract?.markers)}`;
  for (const { item, from, to, title, ownsHeading } of entries)
    key += `\n${item.id} ${item.rev} ${from - origin} ${to - origin} ${ownsHeading} ${title}`;
  for (const { role, index } of lines.slice(region.from, region.to + 1))
    if (role !== 'text' && role !== 'blank')
      key += ` ${index - origin}${fences.has(index) ? 'opening' : role}`;
  return `${key}\n${text.slice(lines[first]?.start ?? text.length, lines[region.to]?.end)}`;
}

function drawRegion(
  { source, plan }: PlanReading,
  region: Region,
  kind: Kind,
  entries: ItemEntry[],
  maybes: ItemEntry[],
): DrawnRegion {
  const drawing = new SectionDrawing(source, originOf(region));
  const outermost = entries.filter(({ parent }) => !parent);
  const [content = []] = drawing.draw([source.lines.slice(region.from, region.to)], outermost);
  if (kind === 'waiting' && plan.date) markWaits(content, plan.date);
  // Tasks in the front matter have no lines of Markdown to stand on.
  const listed = new Set(
    outermost
      .filter((entry) => isTaskEntry(entry) && entry.site.shape === 'listed')
      .map(({ item }) => item.id),
  );
  const isListed = (node: Rich): boolean =>
    typeof node === 'object' && node.tag === 'item' && listed.has(node.id);
  const list: Rich[] =
    listed.size > 0
      ? [{ tag: 'ul', children: content.filter(isListed).map((slot) => ({ tag: 'li', children: [slot] })) }]
      : [];
  const shown = [...list, ...content.filter((node) => !isListed(node))];
  const timed = kind === 'calendar' ? markTimes(shown) : shown;
  markMaybes(timed, maybes, originOf(region));
  return { content: timed, items: drawing.items };
}

/** Draws the regions that have changed since the last plan, and takes the others from it. */
export function drawPlan(reading: PlanReading): Plan {
  const { plan, held, verdict } = reading;
  // Any region may hold a reference link.
  const definitions = JSON.stringify([...definitionsOf(reading.source.outline)]);
  const earlier = definitions === keptDefinitions ? kept : new Map<string, DrawnRegion>();
  keptDefinitions = definitions;
  kept = new Map();
  const drawnItems = new Map<string, DrawnItem>();
  const maybesIn = maybesByRegion(reading);
  const contentOf = (region: Region, kind: Kind): Rich[] => {
    const entries = held.get(region) ?? [];
    const maybes = maybesIn.get(region) ?? [];
    const all = [...entries, ...maybes];
    if (all.length === 0 && nextFilled(reading.source.lines, region.from, region.to) === region.to) return [];
    const key = `${maybes.map(({ item }) => item.id).join()} ${keyOf(reading, region, kind, all)}`;
    const drawn = earlier.get(key) ?? drawRegion(reading, region, kind, entries, maybes);
    kept.set(key, drawn);
    for (const [id, parts] of drawn.items) drawnItems.set(id, parts);
    return drawn.content;
  };
  const intro = verdict.regions.all
    .filter(({ isIntro }) => isIntro)
    .flatMap((region) => contentOf(region, 'other'));
  const sections = reading.sections.map(({ section, title, region }) => ({
    ...section,
    title: renderInline(title, definitionsOf(reading.source.outline)),
    content: region ? contentOf(region, section.kind) : [],
  }));
  const drawn = <Drawn>(item: ItemFacts): Drawn => ({ ...item, ...drawnItems.get(item.id) }) as Drawn;
  return {
    ...plan,
    intro,
    sections,
    tasks: plan.tasks.map((task) => drawn(task)),
    decisions: plan.decisions.map((facts) => {
      const decision = drawn<Decision>(facts);
      return {
        ...decision,
        options: facts.options.map(
          (option, i) => ({ ...decision.options[i], ...option }) as Decision['options'][number],
        ),
      };
    }),
    drafts: plan.drafts.map((draft) => drawn(draft)),
  };
}
