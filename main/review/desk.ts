import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import * as z from 'zod/mini';
import type { Passage, PlanReview, ReviewVerdict } from '../../shared/api/review';
import { PlandeckError } from '../../shared/errors';
import { announceWindow } from '../presence/reviewing-windows';
import { lineOf, readJsonLine } from './wire';

interface DeskOptions {
  home: string;
  root: string;
  takesAny: boolean;
  passagesOf(text: string): Promise<Passage[]>;
  onChange(reviews: PlanReview[]): void;
  onArrival?(review: PlanReview): void;
}

export interface ReviewDesk {
  list(): PlanReview[];
  decide(id: string, verdict: ReviewVerdict): void;
  close(): Promise<void>;
}

const submissionSchema = z.object({
  version: z.literal(1),
  conversation: z.string(),
  root: z.string(),
  text: z.string(),
  previous: z.nullable(z.string()),
});

/** Takes plans from hooks. A review lasts for as long as its hook stays connected. */
export async function openDesk({
  home,
  root,
  takesAny,
  passagesOf,
  onChange,
  onArrival,
}: DeskOptions): Promise<ReviewDesk> {
  const sockets = new Set<Socket>();
  const held = new Map<Socket, PlanReview>();
  const list = (): PlanReview[] => [...held.values()];

  function release(socket: Socket): void {
    sockets.delete(socket);
    if (held.delete(socket)) onChange(list());
  }

  async function hold(socket: Socket): Promise<void> {
    sockets.add(socket.on('close', () => release(socket)));
    const {
      conversation,
      root: project,
      text,
      previous,
    } = submissionSchema.parse(await readJsonLine(socket));
    const passages = await passagesOf(text);
    if (!sockets.has(socket)) return;
    const review = {
      id: randomUUID(),
      conversation,
      project: basename(project),
      text,
      passages,
      previous,
    };
    held.set(socket, review);
    onChange(list());
    onArrival?.(review);
  }

  // A socket's path may be only about 100 bytes long, so it is not in the data folder. Only this user can enter here.
  const name = randomUUID();
  const directory = process.platform === 'win32' ? null : await mkdtemp(join(tmpdir(), 'plandeck-review-'));
  const path = directory ? join(directory, 'socket') : `\\\\.\\pipe\\plandeck-review-${name}`;
  // A plan that cannot be shown is left to the agent's own prompt.
  const server = createServer((socket) => void hold(socket).catch(() => socket.destroy())).unref();
  let withdraw: (() => void) | undefined;

  async function close(): Promise<void> {
    withdraw?.();
    server.close();
    for (const socket of sockets) socket.destroy();
    if (directory) await rm(directory, { recursive: true, force: true });
  }

  try {
    await once(server.listen(path), 'listening');
    withdraw = await announceWindow(home, name, { root, socket: path, takesAny });
  } catch (error) {
    await close();
    throw error;
  }

  return {
    list,
    close,
    decide(id, verdict) {
      const [socket] = [...held].find(([, review]) => review.id === id) ?? [];
      if (!socket)
        throw new PlandeckError('refused', 'The agent no longer waits for this review, so nothing was sent.');
      socket.end(lineOf(verdict));
      release(socket);
    },
  };
}
