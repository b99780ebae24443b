import { create } from 'zustand';
import type { AgentName } from '../../../shared/api/setup';

/** The agent that the setup dialog opens on. */
export const useSetupAgent = create<{ agent: AgentName }>(() => ({ agent: 'claude' }));
