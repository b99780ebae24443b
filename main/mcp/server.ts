import { PassThrough } from 'node:stream';
import { McpServer } from '@modelcontextprotocol/server';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { version } from '../../package.json';
import { openFolder } from '../folder';
import { dataHome } from '../disk/home';
import { registerTools } from './tools';

const INSTRUCTIONS =
  'The user reads plans from this folder in Plandeck, and answers, ticks and sends from there. ' +
  'Call read_contract before writing a plan, and check_text on the text. These tools write no plan and send no message.';

/** The process ends by itself, once its input has ended and the last reply is out. */
export async function serveMcp(root: string): Promise<void> {
  const folder = await openFolder(root, { home: dataHome() });
  const clientLeft = new AbortController();
  process.stdin.once('end', () => clientLeft.abort());
  // The SDK drops the replies that are under way when its input ends, so it is given one that never does.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  function createServer(): McpServer {
    const server = new McpServer({ name: 'plandeck', version }, { instructions: INSTRUCTIONS });
    registerTools(server, folder, clientLeft.signal);
    return server;
  }
  // The client's first message chooses the protocol's revision.
  serveStdio(createServer, { transport: new StdioServerTransport(input) });
}
