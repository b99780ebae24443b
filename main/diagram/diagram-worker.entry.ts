import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../shared/errors';
import { drawDiagram } from './draw';
import type { DiagramReply } from './in-worker';

function replyTo(source: string): DiagramReply {
  try {
    return { svg: drawDiagram(source) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

parentPort?.on('message', (source: string) => parentPort?.postMessage(replyTo(source)));
