import { describeMarkers } from './classes/markers';
import { describeRoutes } from './classes/routes';
import { describeVocabulary, NAME_OF_WORK, type Guided } from './classes/vocabulary';
import { CLASS_NAMES, type ClassName } from './schema';

/** Each change class, and the Markdown that tells an agent about it. Its targets are listed in plandeck.json. */
export const CHANGE_CLASSES: Record<ClassName, (contract: Guided) => string> = {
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

export const GUIDE_TITLES = ['# Daily plans\n', '# Plans\n'] as const;

export const guideTitle = ({ newPlans }: Guided): string =>
  GUIDE_TITLES[newPlans?.includes(NAME_OF_WORK) ? 1 : 0];

/** All that an agent needs to know, as one document. */
export function agentGuide(contract: Guided): string {
  const parts = CLASS_NAMES.map((name) => CHANGE_CLASSES[name](contract));
  return `${guideTitle(contract)}\n${parts.join('\n\n')}\n`;
}
