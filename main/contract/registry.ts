import type { Contract } from '../../shared/contract/types';
import { describeMarkers } from './classes/markers';
import { describeRoutes } from './classes/routes';
import { describeVocabulary } from './classes/vocabulary';
import { CLASS_NAMES, type ClassName } from './schema';

/** Each change class, and the Markdown that tells an agent about it. Its targets are listed in plandeck.json. */
export const CHANGE_CLASSES: Record<ClassName, (contract: Contract) => string> = {
  vocabulary: describeVocabulary,
  markers: describeMarkers,
  routes: describeRoutes,
};

export function isClassName(name: string): name is ClassName {
  return Object.hasOwn(CHANGE_CLASSES, name);
}

export function unknownClass(name: string): string {
  return `"${name}" is an unknown change class (known: ${CLASS_NAMES.join(', ')})`;
}

export const GUIDE_TITLE = '# Daily plans\n';

/** All that an agent needs to know, as one document. */
export function agentGuide(contract: Contract): string {
  const parts = CLASS_NAMES.map((name) => CHANGE_CLASSES[name](contract));
  return `${GUIDE_TITLE}\n${parts.join('\n\n')}\n`;
}
