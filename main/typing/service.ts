import { join } from 'node:path';
import * as z from 'zod/mini';
import { keyOfDraft, keyOfField, PURPOSES, type TypingCalls } from '../../shared/api/typing';
import type { Service } from '../service';
import { TypingStore } from './store';

const [text, optional] = [z.string(), z.nullable(z.string())];
const address = z.object({ path: text, id: text });
const edit = z.extend(address, { to: optional, base: text, text });
const copy = z.extend(address, {
  time: z.number(),
  wording: z.object({ to: optional, cc: optional, bcc: optional, subject: optional, body: text }),
  likeness: z.object({ to: z.array(text), title: text, sketch: text }),
  others: z.array(text),
});
const field = z.object({ path: text, itemId: text, purpose: z.enum(PURPOSES) });
const typing = z.extend(field, { text, isShelved: z.boolean() });

const storesIn = (home: string, dataDir: string) => ({
  edits: new TypingStore(home, join(dataDir, 'edits.json'), {
    name: 'edits',
    holds: 'Your unsaved edits of drafts',
    schema: edit,
    keyOf: keyOfDraft,
  }),
  copies: new TypingStore(home, join(dataDir, 'copies.json'), {
    name: 'copies',
    holds: 'The records of what you copied',
    schema: copy,
    keyOf: keyOfDraft,
  }),
  fields: new TypingStore(home, join(dataDir, 'typing.json'), {
    name: 'fields',
    holds: 'Your unsaved words',
    schema: typing,
    keyOf: keyOfField,
  }),
});

export const typingService: Service<TypingCalls> = (context) => {
  const byFolder = new Map<string, ReturnType<typeof storesIn>>();

  function stores({ dataDir } = context.folder()): ReturnType<typeof storesIn> {
    const found = byFolder.get(dataDir) ?? storesIn(context.home, dataDir);
    byFolder.set(dataDir, found);
    return found;
  }

  context.onFolder((folder) => async () => {
    await Promise.all(Object.values(stores(folder)).map((store) => store.settled()));
  });

  return {
    'draft.edits': { request: z.null(), run: () => stores().edits.list() },
    'draft.keepEdit': { request: edit, run: (kept) => stores().edits.set(kept, kept) },
    'draft.dropEdit': { request: address, run: (dropped) => stores().edits.set(dropped, null) },
    'draft.copies': { request: z.null(), run: () => stores().copies.list() },
    'draft.keepCopy': { request: copy, run: (kept) => stores().copies.set(kept, kept) },
    'draft.dropCopy': { request: address, run: (dropped) => stores().copies.set(dropped, null) },
    'typing.list': { request: z.null(), run: () => stores().fields.list() },
    'typing.keep': { request: typing, run: (kept) => stores().fields.set(kept, kept) },
    'typing.drop': { request: field, run: (dropped) => stores().fields.set(dropped, null) },
  };
};
