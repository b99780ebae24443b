export interface AgentCalls {
  'plan.sectionText'(request: { path: string; sectionId: string; under: number | null }): string;
}
