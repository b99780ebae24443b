// Plandeck's launcher, format 1. `plandeck setup` wrote it, and a team can commit it.
// Agents' hooks and MCP entries run this file, so that they need not name the paths of one computer.
const fs = require('node:fs');
const path = require('node:path');

const folder = path.dirname(__dirname);
const read = (file) => fs.readFileSync(file, 'utf8').trim();

function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** This folder in the repository's first checkout. A second worktree has none of the files that git ignores. */
function inFirstCheckout(top = folder) {
  const dotGit = path.join(top, '.git');
  if (!fs.existsSync(dotGit)) return path.dirname(top) === top ? folder : inFirstCheckout(path.dirname(top));
  const own = path.resolve(top, read(dotGit).replace('gitdir:', '').trim());
  return path.resolve(own, read(path.join(own, 'commondir')), '..', path.relative(top, folder));
}

/** The install that `plandeck setup` recorded in local.json, which git ignores. */
function recordedIn(where) {
  const install = JSON.parse(read(path.join(where, '.plandeck', 'local.json')));
  return fs.existsSync(install.cli) ? install : undefined;
}

/** The install that npm put on the PATH. */
function onPath() {
  const name = process.platform === 'win32' ? 'node_modules/plandeck/dist/main/cli.js' : 'plandeck';
  const directories = process.env.PATH.split(path.delimiter).filter((each) => path.isAbsolute(each));
  return { cli: fs.realpathSync(directories.map((each) => path.join(each, name)).find(fs.existsSync)) };
}

function start({ cli, node, data, review }, command, flags) {
  const own = command === 'mcp' ? [folder] : ['--folder', folder, ...(review ? ['--review'] : [])];
  const args = [command, ...own, ...flags];
  if (data) process.env.PLANDECK_HOME = data;
  const isScript = cli.endsWith('.js');
  // Loading it here saves starting Node twice. A project may pin a Node that is too old for it, though.
  if (isScript && parseInt(process.versions.node) >= 20) {
    process.argv = [process.argv[0], cli, ...args];
    return require(cli);
  }
  const [program, ...rest] = isScript ? [node || 'node', cli, ...args] : [cli, ...args];
  process.exitCode = require('node:child_process').spawnSync(program, rest, { stdio: 'inherit' }).status || 0;
}

const [command, ...flags] = process.argv.slice(2);
const install =
  attempt(() => recordedIn(folder)) || attempt(() => recordedIn(inFirstCheckout())) || attempt(onPath);
if (install) start(install, command, flags);
// A teammate without Plandeck is not bothered by its hooks.
else if (command === 'hook') process.stdin.resume();
else {
  console.error('Plandeck was not found on this computer. Install it, and run `plandeck setup` here.');
  process.exitCode = 1;
}
