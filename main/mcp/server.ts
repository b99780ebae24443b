import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { version } from '../../package.json';
import { openFolder } from '../folder';
import { dataHome } from '../folder/home';
import { registerTools } from './tools';

const INSTRUCTIONS =
  'The user reads daily plans from this folder in Plandeck, and answers, ticks and sends from there. ' +
  'Call read_contract before writing a plan, and check_text on the text. These tools write no plan and send no message.';

/** Resolves when the client has gone. */
export async function serveMcp(root: string): Promise<void> {
  const folder = await openFolder(root, { home: dataHome() });
  const server = new McpServer({ name: 'plandeck', version }, { instructions: INSTRUCTIONS });
  registerTools(server, folder);
  // The transport does not notice the end of its input, and a pending wait would keep the process alive.
  const clientLeft = new Promise((resolve) => process.stdin.once('end', resolve));
  await server.connect(new StdioServerTransport());
  await clientLeft;
  await server.close();
  await folder.close();
}
