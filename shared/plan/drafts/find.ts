import type { Reading } from '../reading';
import type { Region } from '../sections/region';
import { addressedDraft, routedDraft } from './routed';
import type { Recogniser, Step } from './span';
import { headedSubject, unroutedDraft } from './unrouted';

const RECOGNISERS: Recogniser[] = [routedDraft, addressedDraft, headedSubject, unroutedDraft];

export function findDraftAt(reading: Reading, region: Region, index: number): Step | null {
  for (const recognise of RECOGNISERS) {
    const step = recognise(reading, region, reading.line(index));
    if (step) return step;
  }
  return null;
}
