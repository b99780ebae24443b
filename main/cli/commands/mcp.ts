import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('mcp')
    .description('serve a folder to an agent over the Model Context Protocol, on stdio')
    .argument('<folder>')
    .action(async (folder: string) => {
      const { serveMcp } = await import('../../mcp/server');
      await serveMcp(folder);
    });
}
