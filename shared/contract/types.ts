export const KINDS = [
  'decisions',
  'tasks',
  'drafts',
  'waiting',
  'calendar',
  'completed',
  'briefing',
  'other',
] as const;

export type Kind = (typeof KINDS)[number];

/** The words of the marks that Plandeck writes. The built-in words are always read as well. */
export interface Markers {
  done: string;
  decided: string;
  sent: string;
  skipped: string;
}

/** What a folder's plandeck.json adds to the built-in manifest. */
export interface Contract {
  /** Synonyms by kind. Those under `other` are intentional catch-alls. They outrank the built-in ones. */
  vocabulary?: Partial<Record<Kind, string[]>>;
  markers?: Partial<Markers>;
  /** A name such as "leads", and the channel or address it means. */
  routes?: Record<string, string>;
}
