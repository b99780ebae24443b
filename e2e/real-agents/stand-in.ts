import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** What the model does next: it says something and ends its turn, or calls a tool. */
export type Move = { say: string } | { tool: string; input: object };

/** Gets the whole request as JSON text. It may act as the user before it replies. */
export type Step = (request: string) => Move | Promise<Move>;

let calls = 0;

function anthropicEvents(move: Move): object[] {
  const usage = { input_tokens: 1, output_tokens: 1 };
  const message = { id: `msg_${++calls}`, type: 'message', role: 'assistant', model: 'stand-in', usage };
  const [block, delta] =
    'say' in move
      ? [
          { type: 'text', text: '' },
          { type: 'text_delta', text: move.say },
        ]
      : [
          { type: 'tool_use', id: `toolu_${calls}`, name: move.tool, input: {} },
          { type: 'input_json_delta', partial_json: JSON.stringify(move.input) },
        ];
  return [
    { type: 'message_start', message: { ...message, content: [] } },
    { type: 'content_block_start', index: 0, content_block: block },
    { type: 'content_block_delta', index: 0, delta },
    { type: 'content_block_stop', index: 0 },
    { type: 'message_delta', delta: { stop_reason: 'say' in move ? 'end_turn' : 'tool_use' }, usage },
    { type: 'message_stop' },
  ];
}

function openAiEvents(move: Move): object[] {
  const id = `resp_${++calls}`;
  const item =
    'say' in move
      ? { type: 'message', role: 'assistant', content: [{ type: 'output_text', text: move.say }] }
      : { type: 'function_call', call_id: id, name: move.tool, arguments: JSON.stringify(move.input) };
  const usage = { input_tokens: 1, output_tokens: 1, total_tokens: 2 };
  return [
    { type: 'response.created', response: { id } },
    { type: 'response.output_item.done', item },
    { type: 'response.completed', response: { id, usage } },
  ];
}

function googleEvents(move: Move): object[] {
  const part = 'say' in move ? { text: move.say } : { functionCall: { name: move.tool, args: move.input } };
  return [{ candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }] }];
}

const APIS = [
  { path: /\/v1\/messages(\?|$)/, events: anthropicEvents },
  { path: /\/responses$/, events: openAiEvents },
  { path: /:streamGenerateContent/, events: googleEvents },
];

/**
 * A model on loopback that plays `steps` in order. It is the agent's proxy too, and refuses to connect it to any
 * other host. A request without tools, such as one for a conversation's title, is not a step.
 */
export async function startStandIn(steps: Step[]) {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const api = APIS.find(({ path }) => path.test(request.url));
    if (!api) return void response.writeHead(404).end('{}');
    const step = JSON.parse(body).tools?.length > 0 && steps[requests.push(body) - 1];
    const move = step ? await step(body) : { say: 'Nothing more.' };
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const event of api.events(move))
      response.write(`${'type' in event ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`);
    response.end();
  });
  server.on('connect', (_request, socket) =>
    socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => void server.close().closeAllConnections(),
  };
}
