import { fold } from '../../contract/fold';
import { itemEnd } from '../lines';
import { nameOf } from '../markdown/inline';
import type { Found, Reading } from '../reading';
import type { Rich } from '../rich';
import type { Region } from '../sections/region';
import type { TaskSite } from '../sites';
import type { Task } from '../types';
import { STATE_OF_BOX } from './box';
import { LINE_METADATA, readDoneMark } from './done-mark';

/** Where tasks are being looked for. */
export interface TaskScope {
  reading: Reading;
  region: Region;
  /** Whether a list item or row with no box is a task here. */
  unboxed: boolean;
  /** Then only when it tells the user to do something. */
  ordersOnly?: boolean;
  parent?: Found;
}

export interface TaskParts {
  /** Its first line's Markdown, without a box. */
  source: string;
  title: Rich[];
  details: Rich[];
  done: boolean;
  status: string | null;
  site: TaskSite;
}

/** Words alone, so that a change of emphasis or of marks keeps an item's identity. */
function contentKey(reading: Reading, source: string): string {
  const unmarked = (readDoneMark(source, reading.terms)?.text ?? source).replace(LINE_METADATA, '');
  return fold(unmarked) || unmarked;
}

export function addTask(
  { reading, region, parent }: TaskScope,
  { source, site, ...parts }: TaskParts,
): Found<Task> {
  const box = site.tick.form === 'box' ? site.tick.box.written : '';
  const state = parts.done ? 'done' : (STATE_OF_BOX[box] ?? 'open');
  const endLine = site.shape === 'heading' ? region.to : itemEnd(reading.lines, site.first, region.to);
  const line = site.first.index + 1;
  return reading.add<Task>(
    { type: 'task', text: nameOf(parts.title), ...parts, state, due: null, parentId: null, line, endLine },
    { site, region, parent, content: contentKey(reading, source) },
  );
}
