import * as z from 'zod/mini';
import { ADDRESS_FIELDS, type Intent } from '../../shared/patch/types';
import { TASK_STATES } from '../../shared/plan/types';

/** An item's `reverts` are left out: they come from the journal alone, never from a request. */
const target = { id: z.string(), seen: z.optional(z.string()) };
const receipt = z.object({ ts: z.string(), permalink: z.nullable(z.string()) });

export const intentSchema: z.ZodMiniType<Intent> = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['done', 'undone', 'undecide', 'unsent', 'skip', 'unskip']), ...target }),
  z.object({
    type: z.literal('remove'),
    block: z.optional(z.string()),
    movedTo: z.optional(z.string()),
    ...target,
  }),
  z.object({ type: z.literal('reword'), text: z.string(), ...target }),
  z.object({ type: z.literal('move'), side: z.enum(['above', 'below']), other: z.object(target), ...target }),
  z.object({ type: z.literal('address'), field: z.enum(ADDRESS_FIELDS), value: z.string(), ...target }),
  z.object({
    type: z.literal('set'),
    state: z.enum(TASK_STATES),
    until: z.optional(z.nullable(z.string())),
    ...target,
  }),
  z.object({ type: z.literal('decide'), answer: z.string(), ...target }),
  z.object({ type: z.literal('sent'), receipt: z.optional(receipt), ...target }),
  z.object({ type: z.literal('edit'), body: z.string(), ...target }),
  z.object({
    type: z.enum(['note', 'unnote']),
    text: z.string(),
    passage: z.optional(z.string()),
    upTo: z.optional(z.string()),
    line: z.optional(z.number()),
    sectionId: z.optional(z.string()),
    ...target,
  }),
  z.object({
    type: z.literal('add'),
    text: z.string(),
    details: z.optional(z.array(z.string())),
    sectionId: z.optional(z.string()),
    parent: z.optional(z.object(target)),
    block: z.optional(z.string()),
  }),
]);
