// The tables of the docs that the code already holds. A page asks for one with `<!-- generated: NAME -->`.
import type { McpServer } from '@modelcontextprotocol/server';
import type { Command } from 'commander';
import type { ZodObject } from 'zod';
import { createProgram } from '../../main/cli/program';
import type { PlanFolder } from '../../main/folder/types';
import { registerTools } from '../../main/mcp/tools';
import { SHORTCUTS } from '../../renderer/frame/help/shortcuts';

const code = (text: string): string => `\`${text}\``;
const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).replace(/\.?$/, '.');

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

/** A command's entry, and then those of its subcommands. */
function entriesOf(command: Command, parent: string): string[] {
  const name = `${parent} ${command.name()}`;
  const takes = command.registeredArguments.map((argument) => {
    const words =
      (argument.argChoices?.join('|') ?? argument.name().toUpperCase()) + (argument.variadic ? '...' : '');
    return argument.required ? words : `[${words}]`;
  });
  const options = command.options
    .filter(({ hidden }) => !hidden)
    .map(({ flags, description, argChoices }) => {
      const usage = flags.replace(
        /<(.+)>/,
        (_, value: string) => argChoices?.join('|') ?? value.toUpperCase(),
      );
      return `  - ${code(usage)}: ${description}`;
    });
  return [
    `- **${code([name, ...takes].join(' '))}** ${sentence(command.description())}`,
    ...options,
    ...command.commands.flatMap((subcommand) => entriesOf(subcommand, name)),
  ];
}

async function commands(): Promise<string> {
  const program = await createProgram();
  const titles = new Set(program.commands.map((command) => command.helpGroup()));
  const groups = [...titles].map((title) => {
    const members = program.commands.filter((command) => command.helpGroup() === title);
    return `### ${title.replace(/:$/, '')}\n\n${members.flatMap((command) => entriesOf(command, 'plandeck')).join('\n')}`;
  });
  return groups.join('\n\n');
}

function keys(): string {
  const named = (key: string): string => code(key.replace('Mod', 'Ctrl').replace('Arrow', ''));
  const tables = Object.entries(SHORTCUTS).map(([group, shortcuts]) =>
    table(
      [group, 'Key'],
      shortcuts.map(([label, chords]) => [label, chords.map(named).join(', ')]),
    ),
  );
  return tables.join('\n\n');
}

/** The tools are only listed, so they need no real server or folder. */
function mcpTools(): string {
  const rows: string[][] = [];
  function registerTool(name: string, tool: { description: string; inputSchema?: ZodObject }): void {
    const fields = Object.entries(tool.inputSchema?.shape ?? {}).map(
      ([field, schema]) => code(field) + (schema.safeParse(undefined).success ? ' (optional)' : ''),
    );
    rows.push([code(name), fields.join(', '), tool.description.replace(/\n[^]*/, '')]);
  }
  registerTools({ registerTool } as unknown as McpServer, {} as PlanFolder, AbortSignal.abort());
  return table(['Tool', 'Takes', 'As the agent is told'], rows);
}

export const TABLES: Record<string, string> = {
  commands: await commands(),
  keys: keys(),
  'mcp-tools': mcpTools(),
};
