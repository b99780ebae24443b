import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Reply } from '../../shared/api';
import { readPage } from '../app/pages';
import type { App } from '../app/types';
import { refusalOf } from './guard';

const CALL = '/api/call/';
/** Room for the largest plan, escaped as JSON. */
const MAX_BODY_BYTES = 16 * 1024 * 1024;
const STATUS = { invalid: 400, refused: 409, failed: 500 };
const PRIVATE = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };

function sendJson(response: ServerResponse, status: number, reply: Reply<unknown>): void {
  response.writeHead(status, { ...PRIVATE, 'content-type': 'application/json; charset=utf-8' });
  response.end(JSON.stringify(reply));
}

const refuse = (response: ServerResponse, status: number, message: string): void =>
  sendJson(response, status, { ok: false, code: 'invalid', message });

async function answerCall(
  app: App,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) return refuse(response, 413, 'The request is larger than 16 MB.');

  let body: unknown;
  try {
    body = JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return refuse(response, 400, 'The request is not JSON.');
  }
  const reply = await app.dispatch(name, body);
  sendJson(response, reply.ok ? 200 : STATUS[reply.code], reply);
}

function streamEvents(app: App, response: ServerResponse): void {
  response.writeHead(200, { ...PRIVATE, 'content-type': 'text/event-stream' });
  // Firefox counts the stream as open only once something has come.
  response.write(':\n\n');
  const stop = app.onEvent((name, payload) =>
    response.write(`event: ${name}\ndata: ${JSON.stringify(payload)}\n\n`),
  );
  response.on('close', stop);
}

export async function route(
  app: App,
  token: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const url = URL.parse(request.url ?? '', 'http://127.0.0.1');
  if (!url) return refuse(response, 400, 'The address is not valid.');
  const refusal = refusalOf(request, url, token);
  if (refusal) return refuse(response, 403, refusal);

  if (request.method === 'POST' && url.pathname.startsWith(CALL)) {
    return answerCall(app, url.pathname.slice(CALL.length), request, response);
  }
  if (request.method === 'GET' && url.pathname === '/api/events') return streamEvents(app, response);

  const page = request.method === 'GET' ? await readPage(url.pathname) : null;
  if (!page) return refuse(response, 404, 'There is nothing at this address.');
  response.writeHead(200, page.headers).end(page.body);
}
