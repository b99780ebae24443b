import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { version } from '../../package.json';
import { openFolder } from '../folder';
import { dataHome } from '../disk/home';
import { registerTools } from './tools';

const INSTRUCTIONS =
  'The user reads daily plans from this folder in Plandeck, and answers, ticks and sends from there. ' +
  'Call read_contract before writing a plan, and check_text on the text. These tools write no plan and send no message.';

/** The process ends by itself, once its input has ended and the last reply is out. */
export async function serveMcp(root: string): Promise<void> {
  const folder = await openFolder(root, { home: dataHome() });
  const server = new McpServer({ name: 'plandeck', version }, { instructions: INSTRUCTIONS });
  const clientLeft = new AbortController();
  process.stdin.once('end', () => clientLeft.abort());
  registerTools(server, folder, clientLeft.signal);
  await server.connect(new StdioServerTransport());
}
