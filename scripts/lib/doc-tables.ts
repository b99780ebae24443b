// The tables of the docs that the code already holds. A page asks for one with `<!-- generated: NAME -->`.
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { runnerImport } from 'vite';

/** The app's modules need Vite, for its globs, raw imports and styles. */
async function load<Module>(file: string): Promise<Module> {
  const path = fileURLToPath(new URL(`../../${file}`, import.meta.url));
  return (await runnerImport<Module>(path, { logLevel: 'error' })).module;
}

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
    const words = (argument.argChoices?.join('|') ?? argument.name().toUpperCase()) + (argument.variadic ? '...' : '');
    return argument.required ? words : `[${words}]`;
  });
  const options = command.options
    .filter(({ hidden }) => !hidden)
    .map(({ flags, description, argChoices }) => {
      const usage = flags.replace(/<(.+)>/, (_, value: string) => argChoices?.join('|') ?? value.toUpperCase());
      return `  - ${code(usage)}: ${description}`;
    });
  return [
    `- **${code([name, ...takes].join(' '))}** ${sentence(command.description())}`,
    ...options,
    ...command.commands.flatMap((subcommand) => entriesOf(subcommand, name)),
  ];
}

async function commands(): Promise<string> {
  const { createProgram } = await load<{ createProgram(): Promise<Command> }>('main/cli/program.ts');
  const program = await createProgram();
  const titles = new Set(program.commands.map((command) => command.helpGroup()));
  const groups = [...titles].map((title) => {
    const members = program.commands.filter((command) => command.helpGroup() === title);
    return `### ${title.replace(/:$/, '')}\n\n${members.flatMap((command) => entriesOf(command, 'plandeck')).join('\n')}`;
  });
  return groups.join('\n\n');
}

async function keys(): Promise<string> {
  const { SHORTCUTS } = await load<{ SHORTCUTS: Record<string, [label: string, keys: string[]][]> }>(
    'renderer/frame/help/shortcuts.ts',
  );
  const named = (key: string): string => code(key.replace('Mod', 'Ctrl').replace('Arrow', ''));
  const tables = Object.entries(SHORTCUTS).map(([group, shortcuts]) =>
    table(
      [group, 'Key'],
      shortcuts.map(([label, chords]) => [label, chords.map(named).join(', ')]),
    ),
  );
  return tables.join('\n\n');
}

interface Tool {
  description: string;
  inputSchema?: { shape: Record<string, { safeParse(value: unknown): { success: boolean } }> };
}

async function mcpTools(): Promise<string> {
  const { registerTools } = await load<{ registerTools(server: object): void }>('main/mcp/tools.ts');
  const rows: string[][] = [];
  registerTools({
    registerTool(name: string, { description, inputSchema }: Tool) {
      const fields = Object.entries(inputSchema?.shape ?? {}).map(
        ([field, schema]) => code(field) + (schema.safeParse(undefined).success ? ' (optional)' : ''),
      );
      rows.push([code(name), fields.join(', '), description.replace(/\n[^]*/, '')]);
    },
  });
  return table(['Tool', 'Takes', 'As the agent is told'], rows);
}

const TABLES: Record<string, () => Promise<string>> = { commands, keys, 'mcp-tools': mcpTools };

/** Fills each generated block of a page afresh. */
export async function withTables(page: string): Promise<string> {
  let filled = page;
  for (const [block, name = ''] of page.matchAll(/<!-- generated: (\S+) -->[^]*?<!-- end -->/g)) {
    const make = TABLES[name];
    if (!make) throw new Error(`There is no table named "${name}".`);
    const content = await make();
    filled = filled.replace(block, () => `<!-- generated: ${name} -->\n\n${content}\n\n<!-- end -->`);
  }
  return filled;
}
