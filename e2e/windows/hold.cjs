// Keeps a file open as an editor or a scanner does, with the given sharing, until another file appears.
// node hold.cjs FILE SHARING SIGNALS
const fs = process.getBuiltinModule('node:fs');
const koffi = process.getBuiltinModule('node:module').createRequire(__filename)('koffi');

const GENERIC_READ = 0x80000000;
const OPEN_EXISTING = 3;
const [file, sharing, signals] = process.argv.slice(2);

const createFile = koffi
  .load('kernel32.dll')
  .func('intptr_t __stdcall CreateFileW(str16, uint32_t, uint32_t, void *, uint32_t, uint32_t, void *)');
if (createFile(file, GENERIC_READ, Number(sharing), null, OPEN_EXISTING, 0, null) === -1) process.exit(1);
fs.writeFileSync(`${signals}/held`, '');
setInterval(() => fs.existsSync(`${signals}/release`) && process.exit(0), 10);
