const NOT_LINUX = ['darwin', 'win32'];
const WINDOWS = ['win32'];

/** The tests that cannot run on some systems: a whole `file`, or those in it whose names hold `title`. */
export const LEFT_OUT = [
  { on: NOT_LINUX, file: 'e2e/desktop.spec.ts', title: 'with no keyring', why: 'only Linux can lack one' },
  {
    on: WINDOWS,
    file: 'e2e/desktop.spec.ts',
    title: 'a notification and a badge',
    why: 'Windows has no badge',
  },
  { on: WINDOWS, file: 'e2e/pre-commit.spec.ts', why: 'it puts a shell script on the path' },
  {
    on: WINDOWS,
    file: 'e2e/window-guards.spec.ts',
    title: 'what the system could run',
    why: 'it needs file modes',
  },
  { on: WINDOWS, file: 'main/disk/faults.test.ts', title: 'a named pipe', why: 'it needs mkfifo' },
  {
    on: WINDOWS,
    file: 'main/folder/writing/writing.test.ts',
    title: 'keeps its mode',
    why: 'it needs file modes',
  },
  {
    on: WINDOWS,
    file: 'main/disk/native/fallback.test.ts',
    title: 'the mode is kept',
    why: 'it needs file modes',
  },
];

export const leftOutHere = LEFT_OUT.filter(({ on }) => on.includes(process.platform));

export const filesLeftOut = leftOutHere.filter(({ title }) => !title).map(({ file }) => file);

/** A pattern for the names of the single tests. It matches nothing where there are none. */
export const titlesLeftOut = leftOutHere.flatMap(({ title }) => title ?? []).join('|') || '(?!)';
