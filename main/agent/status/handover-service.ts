import * as z from 'zod/mini';
import type { HandoverCalls } from '../../../shared/api/presence';
import type { FollowedArchive } from '../../archive/follow';
import { handoverOf } from '../../open-items/queries';
import type { Handlers } from '../../service';

export function handoverService(archive: () => Promise<FollowedArchive>): Handlers<HandoverCalls> {
  return {
    'handover.read': {
      request: z.object({ today: z.iso.date() }),
      async run({ today }) {
        const rows = (await (await archive()).items())
          .rows(today)
          .filter(({ firstSeen }) => firstSeen < today);
        const days = rows.flatMap(({ copies, isUndated }) => (isUndated ? [] : copies.map(({ day }) => day)));
        const lastPlan = days.reduce((last, day) => (day < today && day > last ? day : last), '');
        return handoverOf(rows, today, lastPlan || today);
      },
    },
  };
}
