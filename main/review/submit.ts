import { connect } from 'node:net';
import type { ReviewVerdict } from '../../shared/api/review';
import { socketsFor } from '../presence/reviewing-windows';
import { lineOf, readJsonLine, type Submission } from './wire';

function asVerdict(message: unknown): ReviewVerdict {
  const { isApproved, notes } = message as ReviewVerdict;
  if (typeof isApproved !== 'boolean' || !notes.every(({ text }) => typeof text === 'string'))
    throw new Error('It is no verdict.');
  return { isApproved, notes };
}

/** The user's verdict. Null when no Plandeck is open, when the last one closes or fails, and on `withdrawn`. */
export async function submitForReview(
  home: string,
  submission: Submission,
  withdrawn: AbortSignal,
): Promise<ReviewVerdict | null> {
  const sockets = socketsFor(home, submission.root).map((path) => connect({ path, signal: withdrawn }));
  for (const socket of sockets) socket.write(lineOf(submission));
  const verdict = await Promise.any(sockets.map((socket) => readJsonLine(socket).then(asVerdict))).catch(
    () => null,
  );
  for (const socket of sockets) socket.destroy();
  return verdict;
}
