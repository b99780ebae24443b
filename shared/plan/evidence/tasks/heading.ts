import type { Kind } from '../../../contract/types';
import { numberingOf, wordCount } from '../../blocks/inline/text-tests';
import type { Region } from '../../blocks/regions';
import { perSource, type Source } from '../../blocks/source';
import { namesWeekday } from '../../dates';
import { fileFactsOf } from '../file';
import { isAdvice, tellsOfPast } from '../grammar';
import { phraseOf } from '../phrase';
import { mixesOrders, headingKindOf, type HeadingKind } from '../heading-kind';
import { contextOf, handsOver, isOption, looksAhead, marksScope, onlyMentionsTasks } from './heading-words';

/** What the headings over a list say about its being one of tasks. */
export interface HeadingFacts {
  kind: Kind | null;
  /** `plainly`: "Next steps". `vague`: "In flight", "High priority", which head facts as often as tasks. */
  naming: 'plainly' | 'outright' | 'briefly' | 'grouped' | 'partly' | 'vague' | 'far' | null;
  asksAttention: boolean;
  saysWhen: boolean;
  addressesReader: boolean;
  isAdvice: boolean;
  /** It looks ahead, as "Roadmap", "Goals" and "Phase 2" do, or stands under one that does. */
  isOutlook: boolean;
  isReport: boolean;
  /** It ends in a word for a report, as "Queue health" does, or says that nothing is needed. */
  isSummary: boolean;
  isScope: boolean;
  /** A heading further up lists what is done. */
  isUnderDone: boolean;
  isTracker: boolean;
  /** The agent lists what it will do itself. */
  isAgentsOwn: boolean;
  /** "Option 2" says what would be done if it were chosen. */
  isOption: boolean;
  /** The heading is itself an order or a numbered step, so the lines under it only say how. */
  isOrder: boolean;
  /** "Apply today" says what to do with each of the things under it. */
  commands: boolean;
}

function namingOf(
  { terms }: Source,
  { name }: Region,
  { distance, match, region }: HeadingKind,
): HeadingFacts['naming'] {
  const isVague = terms.within(region.name, 'vagueTasks') && !terms.within(region.name, 'task', 'plainTasks');
  const isTimed = terms.within(name, 'when', 'urgency') || namesWeekday(name);
  const isPlain = match.custom || terms.within(region.name, 'plainTasks');
  if (distance === 1 && !isVague) {
    if (isTimed) return 'briefly';
    if (isPlain && region.heading?.level !== 1) return 'grouped';
  }
  if (distance > 0) return 'far';
  if (isPlain)
    return match.extent === 'whole' || match.custom || terms.starts(name, 'toDoList')
      ? 'plainly'
      : 'outright';
  if (isVague) return 'vague';
  if (match.extent === 'words') return 'partly';
  return match.tier === 'alone' && !terms.within(name, 'urgency') ? 'briefly' : 'outright';
}

function saysWhen({ terms }: Source, name: string): boolean {
  return wordCount(name.replace(/\(.*/, '')) <= 4 && (terms.within(name, 'when') || namesWeekday(name));
}

/** "Reminders sent" lists none to send. */
const endsInPast = ({ terms }: Source, name: string): boolean =>
  terms.ends(name, 'sent', 'done') &&
  !terms.within(name, 'negation', 'notYet', 'addressing', 'verb', 'urgency', 'conjunction', 'when');

function read(source: Source, region: Region): HeadingFacts {
  const { terms } = source;
  const { name, parent, isIntro } = region;
  const headingKind = headingKindOf(source, region);
  const isUnderAdvice =
    parent?.isIntro === false &&
    [undefined, 'briefing', 'other'].includes(parent.match?.kind) &&
    region.match?.extent !== 'whole' &&
    isAdvice(source, parent.name);
  const context = contextOf(source, region);
  const isOfTasks = headingKind?.kind === 'tasks' && !onlyMentionsTasks(source, headingKind.region);
  const byHeadingKind = isOfTasks && !isUnderAdvice ? namingOf(source, region, headingKind) : null;
  const naming = byHeadingKind !== 'plainly' && handsOver(source, region) ? 'outright' : byHeadingKind;
  const isPressing = terms.within(name, 'reader', 'urgency');
  const isInManual = !naming && !isPressing && context.some((above) => terms.within(above.name, 'manual'));
  const followsAdvice = (isUnderAdvice || isInManual) && !saysWhen(source, name);
  const isOwn = !isIntro && naming !== 'outright' && naming !== 'plainly';
  const isUnnamedReport = isOwn && naming === null && tellsOfPast(source, name);
  return {
    kind: headingKind?.kind ?? null,
    naming: naming ?? (isIntro && fileFactsOf(source).isOfTasks ? 'partly' : null),
    asksAttention: mixesOrders(source, headingKind),
    saysWhen: isOwn && !naming && saysWhen(source, name),
    addressesReader: isOwn && terms.within(name, 'reader') && !terms.within(name, 'writer'),
    isAdvice: isOwn && (isAdvice(source, name) || followsAdvice),
    isOutlook: isOwn && !isPressing && context.some((above) => looksAhead(source, above)),
    isReport: isUnnamedReport || (!isIntro && endsInPast(source, name)),
    isSummary: !isIntro && (terms.ends(name, 'summary') || terms.within(region.label, 'needsNothing')),
    isUnderDone:
      headingKind?.kind !== 'completed' &&
      naming !== 'plainly' &&
      headingKindOf(source, parent)?.kind === 'completed',
    isScope: !isIntro && marksScope(source, region),
    isAgentsOwn: !isIntro && terms.within(name, 'agentsOwn'),
    isOption: isOwn && context.some((above) => isOption(source, above)),
    isTracker: [name, parent?.isIntro ? '' : (parent?.name ?? '')].some((text) =>
      terms.within(text, 'tracker'),
    ),
    commands: naming !== null && phraseOf(source, name).commands,
    isOrder:
      isOwn &&
      (phraseOf(source, name).order === 'sure' || terms.starts(numberingOf(`${name} `, terms), 'step')),
  };
}

const known = perSource(() => new Map<Region, HeadingFacts>());

export function headingFactsOf(source: Source, region: Region): HeadingFacts {
  if (!known(source).has(region)) known(source).set(region, read(source, region));
  return known(source).get(region) as HeadingFacts;
}
