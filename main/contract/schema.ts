import * as z from 'zod/mini';
import { KINDS } from '../../shared/contract/types';

export const CONTRACT_VERSION = 1;
export const CLASS_NAMES = ['vocabulary', 'markers', 'routes'] as const;
export type ClassName = (typeof CLASS_NAMES)[number];

// These values are written into plans and instruction files, where a line break could forge a heading or a mark.
const line = z.string('must be text').check(z.regex(/^[ \t]*\S[^\r\n]*$/, 'must be one line of text'));
const lines = z.array(line, 'must be a list');
const globs = z.array(
  line.check(
    z.regex(/^[^!#]/, 'must not start with ! or #. For an exception, put a longer glob in another list'),
  ),
  'must be a list',
);
const word = z
  .string('must be text')
  .check(
    z.regex(
      /^[^\s*_`~:<>[\]|\\#]+( [^\s*_`~:<>[\]|\\#]+)*$/,
      'must be plain words, with no Markdown or colon',
    ),
  );

function described<Schema extends z.ZodMiniType>(description: string, schema: Schema) {
  return z.optional(schema.check(z.describe(description)));
}

function keyed<Key extends string, Value extends z.ZodMiniType>(keys: readonly Key[], value: Value) {
  const shape = Object.fromEntries(keys.map((key) => [key, z.optional(value)]));
  return z.strictObject(shape as Record<Key, z.ZodMiniOptional<Value>>, 'must be an object');
}

export const MARKER_NAMES = ['done', 'decided', 'sent', 'skipped'] as const;

export const contractFileSchema = z.strictObject(
  {
    $schema: z.optional(z.string('must be text')),
    version: z.literal(CONTRACT_VERSION, `must be ${CONTRACT_VERSION}`),
    vocabulary: described(
      'Headings by kind, on top of the built-in ones. Those under "other" are intentional catch-alls.',
      keyed(KINDS, lines),
    ),
    markers: described('The words of the marks that Plandeck writes.', keyed(MARKER_NAMES, word)),
    routes: described(
      'A name such as "leads", and the channel or address it means.',
      z.record(line, line, 'must be an object'),
    ),
    plans: described(
      'Files that are plans whatever they look like, as globs in the manner of .gitignore.',
      globs,
    ),
    notes: described(
      'Files that are notes: listed and searched, but never in Today, the Outbox or Rollover.',
      globs,
    ),
    ignore: described('Files and folders that are not read at all.', globs),
    newPlans: described(
      'Where agents are told to write a new plan: "plans/YYYY-MM-DD.md" for one a day, or "docs/plans/NAME.md" for one for each piece of work.',
      line,
    ),
    targets: described(
      'For each change class, the instruction files that describe it, relative to this file.',
      keyed(CLASS_NAMES, lines),
    ),
  },
  'must be an object',
);

/** A folder's plandeck.json. */
export type ContractFile = z.infer<typeof contractFileSchema>;
