import * as z from 'zod/mini';
import type { ItemCalls, ItemPlace, Row } from '../../shared/api/items';
import { localDay } from '../../shared/days';
import { PlandeckError } from '../../shared/errors';
import { newestFirst } from '../../shared/order';
import { elsewhereOf } from '../open-items/elsewhere';
import type { OpenItems } from '../open-items/model';
import { outboxOf, rolloverOf } from '../open-items/queries';
import { changeRelation } from '../open-items/relations';
import { type Remembered, remember } from '../open-items/remembered';
import { changeSetAside, readSetAside, untilSchema } from '../open-items/set-aside';
import type { Placed } from '../open-items/types';
import type { Handlers, ServiceContext } from '../service';
import type { FollowedArchive } from './follow';

const today = z.iso.date();
const place = z.object({ path: z.string(), id: z.string() });

/** Looks up two items, and returns the earlier one first. */
function pairAt(model: OpenItems, one: ItemPlace, other: ItemPlace): [Remembered, Remembered] {
  const [a, b] = [one, other].map((each) => model.find(each));
  if (!a || !b)
    throw new PlandeckError('refused', 'One of the two items has changed meanwhile, so nothing was kept.');
  const dated = ({ file }: Placed) => ({ path: file.path, date: file.day });
  return newestFirst(dated(a), dated(b)) > 0 ? [remember(a), remember(b)] : [remember(b), remember(a)];
}

/** The window's questions to the model of open items. */
export function itemCalls(
  context: ServiceContext,
  archive: () => Promise<FollowedArchive>,
): Handlers<ItemCalls> {
  const model = async (): Promise<OpenItems> => (await archive()).items();
  const query = <Answer>(of: (rows: Row[], today: string) => Answer) => ({
    request: z.object({ today }),
    run: async (request: { today: string }) => of((await model()).rows(request.today), request.today),
  });

  async function setAside(rows: Record<string, string | null>): Promise<null> {
    const [{ dataDir }, followed] = [context.folder(), await archive()];
    const linked = (await followed.items()).linkedRows(localDay());
    context.emit('triage.changed', (await changeSetAside(context.home, dataDir, rows, linked)).rows);
    await followed.choicesChanged();
    return null;
  }

  return {
    'items.outbox': query(outboxOf),
    'archive.rollover': query(rolloverOf),
    'items.elsewhere': {
      request: z.object({ path: z.string(), today }),
      run: async ({ path, today }) => elsewhereOf(await model(), path, today),
    },
    'items.relate': {
      request: z.object({ one: place, other: place, isSame: z.nullable(z.boolean()) }),
      async run({ one, other, isSame }) {
        const [{ dataDir }, followed] = [context.folder(), await archive()];
        await changeRelation(context.home, dataDir, pairAt(await followed.items(), one, other), isSame);
        await followed.choicesChanged();
        return null;
      },
    },
    'items.setAside': {
      request: z.extend(place, { until: z.nullable(untilSchema) }),
      async run({ path, id, until }) {
        const rows = (await model()).rows(localDay());
        const row = rows.find(({ copies }) => copies.some((copy) => copy.path === path && copy.id === id));
        if (!row)
          throw new PlandeckError(
            'refused',
            'That item is not in the Inbox, so there is nothing to put aside.',
          );
        await setAside({ [row.key]: until });
        return { before: row.until ?? null };
      },
    },
    'triage.list': { request: z.null(), run: () => readSetAside(context.folder().dataDir).rows },
    'triage.change': {
      request: z.object({ rows: z.record(z.string().check(z.maxLength(2000)), z.nullable(untilSchema)) }),
      run: ({ rows }) => setAside(rows),
    },
  };
}
