import * as z from 'zod/mini';
import type { DraftCalls } from '../../shared/api/drafts';
import type { Service } from '../service';

export const draftService: Service<DraftCalls> = () => ({
  'slack.status': {
    request: z.null(),
    run: () => ({ source: process.env.PLANDECK_SLACK_TOKEN ? 'environment' : null }),
  },
});
