import { connect } from 'node:net';
import type { Verdict } from '../../shared/api/review';
import { socketsFor } from '../presence/windows';
import { lineOf, readMessage, type Submission } from './wire';

function asVerdict(message: unknown): Verdict {
  const { isApproved, notes } = message as Verdict;
  if (typeof isApproved !== 'boolean' || !notes.every(({ text }) => typeof text === 'string'))
    throw new Error('It is no verdict.');
  return { isApproved, notes };
}

/** The user's verdict. Null when no Plandeck is open, when the last one closes or fails, and on `withdrawn`. */
export async function submitForReview(
  home: string,
  submission: Submission,
  withdrawn: AbortSignal,
): Promise<Verdict | null> {
  const sockets = socketsFor(home, submission.root).map((path) => connect({ path, signal: withdrawn }));
  for (const socket of sockets) socket.write(lineOf(submission));
  const verdict = await Promise.any(sockets.map((socket) => readMessage(socket).then(asVerdict))).catch(
    () => null,
  );
  for (const socket of sockets) socket.destroy();
  return verdict;
}
