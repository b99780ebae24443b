import type { Socket } from 'node:net';

// A hook connects to a window, sends one submission and gets one verdict, each as a line of JSON. The verdict is
// never a file and no hook listens, so there is nothing that a command could write or call to approve a plan.

export interface Submission {
  version: 1;
  conversation: string;
  root: string;
  text: string;
  previous: string | null;
}

const LONGEST_LINE = 8_000_000;

export const lineOf = (message: object): string => `${JSON.stringify(message)}\n`;

/** The first line's JSON. It rejects when the other side leaves first, or sends something else. */
export function readJsonLine(socket: Socket): Promise<unknown> {
  let received = '';
  return new Promise<string>((resolve, reject) => {
    socket
      .setEncoding('utf8')
      .on('data', (chunk: string) => {
        received += chunk;
        if (chunk.includes('\n')) resolve(received.slice(0, received.indexOf('\n')));
        else if (received.length > LONGEST_LINE) socket.destroy();
      })
      .on('error', reject)
      .on('close', () => reject(new Error('The connection was closed.')));
  }).then((line): unknown => JSON.parse(line));
}
