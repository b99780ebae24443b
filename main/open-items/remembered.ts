import * as z from 'zod/mini';
import type { Comparable } from '../../shared/matching/index';
import { type Placed, comparableOf } from './types';

/** An item as a store keeps it: by its words, which outlive its id. */
export interface Remembered {
  path: string;
  words: Comparable;
}

const text = z.string();

export const rememberedSchema = z.object({
  path: text,
  words: z.discriminatedUnion('type', [
    z.object({ type: z.literal('task'), text, bold: z.nullish(text) }),
    z.object({ type: z.literal('decision'), question: text, options: z.array(z.object({ text })) }),
    z.object({
      type: z.literal('draft'),
      to: z.nullable(text),
      heading: z.optional(text),
      subject: z.nullable(text),
      body: text,
    }),
  ]),
});

export const remember = ({ item, file }: Placed): Remembered => ({
  path: file.path,
  words: comparableOf(item),
});
