import type { Contract } from '../../../shared/contract/types';
import { code } from '../markdown';

export function describeRoutes({ routes = {} }: Contract): string {
  const named = Object.entries(routes).map(([name, address]) => `- ${code(name)} means ${code(address)}.`);
  const addresses = 'Address a draft to a `#channel`, an `@person` or a mail address';
  return `## Where drafts go

${named.length > 0 ? `${addresses}, or use one of these names:\n\n${named.join('\n')}` : `${addresses}.`}`;
}
