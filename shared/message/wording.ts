import type { DraftFacts } from '../plan/types';

/** What a message said and where it was going, at the moment that it left. */
export type Wording = Pick<DraftFacts, 'to' | 'cc' | 'bcc' | 'subject' | 'body'>;

const ROUTING = { to: 'To', cc: 'Cc', bcc: 'Bcc', subject: 'Subject' } as const;

export const wordingOf = ({ to, cc, bcc, subject, body }: Wording): Wording => ({
  to,
  cc,
  bcc,
  subject,
  body,
});

/** The wording as one text, to show or to compare. */
export function wordingText(wording: Wording): string {
  const lines = Object.entries(ROUTING).flatMap(([key, label]) => {
    const value = wording[key as keyof typeof ROUTING];
    return value ? [`${label}: ${value}`] : [];
  });
  return [...lines, wording.body].join('\n').trim();
}

/** An agent wraps lines anew as it rewrites a plan, which changes no word. */
export function isSameWording(a: Wording, b: Wording): boolean {
  const [first, second] = [a, b].map((wording) => wordingText(wording).replace(/\s+/g, ' '));
  return first === second;
}
