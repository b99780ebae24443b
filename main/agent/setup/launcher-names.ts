/** What can start Plandeck from a connected folder. `sh` and `cmd` are for a computer with no Node on its PATH. */
export type Starter = 'node' | 'sh' | 'cmd';

/** The scripts that agents' settings name. A team commits them. */
export const LAUNCHERS: Record<Starter, string> = {
  node: '.plandeck/run.cjs',
  sh: '.plandeck/run.sh',
  cmd: '.plandeck/run.cmd',
};
/** Any launcher, as a settings file names it. */
export const NAMES_LAUNCHER = /\.plandeck[\\/]+run\.(?:cjs|sh|cmd)/;

export function startersNamedIn(settings: string): Starter[] {
  const withSlashes = settings.replace(/\\+/g, '/');
  return (Object.keys(LAUNCHERS) as Starter[]).filter((starter) => withSlashes.includes(LAUNCHERS[starter]));
}

/** The only files that name paths of this computer, and the file that keeps them out of git. */
export const LOCAL_SETTINGS = '.plandeck/local.json';
export const LOCAL_NODE = '.plandeck/local-node';
export const LOCAL_IGNORE = '.plandeck/.gitignore';
