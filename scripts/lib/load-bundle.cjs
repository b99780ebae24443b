// Copied beside the bundles, which it loads. It keeps what V8 has compiled of each, as Python does. The cache stands in
// the code's own folder, so whoever can change the one could already change the other.
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

/** By then, a program that stays has run what it runs at every start. */
const SETTLED_MS = 3_000;

/** An agent waits for these. Each has a cache of its own, as loading what other commands compiled takes time too. */
const HURRIED = ['hook', 'parse'];

const user = HURRIED.find((command) => command === process.argv[2]) ?? 'all';
const cache = join(__dirname, 'compiled', `${process.versions.v8}-${user}`);
const modules = new Map();
const unsaved = new Map();

function save() {
  try {
    if (unsaved.size > 0) mkdirSync(cache, { recursive: true });
    for (const [file, script] of unsaved) {
      const temporary = `${file}.${Math.random()}`;
      writeFileSync(temporary, script.createCachedData());
      renameSync(temporary, file);
    }
  } catch {
    // An install that cannot be written is only slower to start.
  }
  unsaved.clear();
}

function readCompiled(file) {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** A bundle's name holds the hash of its text, and V8 refuses what another version or other flags compiled. */
function compile(name, filename) {
  const source = readFileSync(filename, 'utf8');
  // A Script cannot call import().
  if (source.includes('import(')) return eval(source);
  const compiled = join(cache, name);
  const script = new Script(source, { filename, cachedData: readCompiled(compiled) });
  if (script.cachedDataRejected !== false) {
    if (unsaved.size === 0) setTimeout(save, SETTLED_MS).unref();
    unsaved.set(compiled, script);
  }
  return script.runInThisContext();
}

function load(name) {
  if (!name.endsWith('.cjs')) return require(name);
  if (!modules.has(name)) {
    const [bundle, filename] = [{ exports: {} }, join(__dirname, name)];
    const run = compile(name, filename);
    modules.set(name, bundle);
    run(bundle.exports, load, bundle, filename);
  }
  return modules.get(name).exports;
}

process.once('exit', save);

module.exports = load;
