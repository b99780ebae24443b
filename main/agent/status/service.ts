import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod/mini';
import type { BlockedDecision, PresenceCalls } from '../../../shared/api/presence';
import { PlandeckError } from '../../../shared/errors';
import type { Service } from '../../service';
import { followPresence, type FollowedPresence } from './follow';

export const presenceService: Service<PresenceCalls> = (context) => {
  let followed: FollowedPresence | null = null;

  context.onFolder((folder) => {
    let blocked: BlockedDecision[] = [];
    const following = followPresence(folder, context.home, (presence) => {
      context.emit('presence.changed', presence);
      // The Inbox is headed by the blocked decisions, and notifies of them.
      if (!isDeepStrictEqual(presence.blocked, blocked)) context.emit('items.changed', null);
      ({ blocked } = presence);
    });
    followed = following;
    return () => following.stop();
  });

  return {
    'presence.read': {
      request: z.null(),
      run() {
        if (!followed) throw new PlandeckError('failed', 'No folder is open.');
        return followed.current();
      },
    },
  };
};
