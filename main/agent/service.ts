import * as z from 'zod/mini';
import type { AgentCalls } from '../../shared/api/agent';
import type { Service } from '../service';

export const agentService: Service<AgentCalls> = (context) => ({
  'contract.problem': { request: z.null(), run: () => context.folder().contract().problem },
});
