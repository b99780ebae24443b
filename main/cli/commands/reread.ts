import { Option, type Command } from 'commander';
import { PlandeckError } from '../../../shared/errors';
import { changesIn, summarizeEffect } from '../../../shared/second-reader/report';
import { DEFAULT_SECONDS } from '../../second-reader/ask';
import { PRESETS, readerFor } from '../../second-reader/readers';
import type { PlanToReread } from '../../second-reader/reread';
import { printable, wellFormed } from '../items/printable';
import { parseSeconds } from '../items/seconds';

interface Flags {
  with?: string;
  save?: boolean;
  forget?: boolean;
  timeout: number;
  json?: boolean;
}

const CHOICES = `${Object.keys(PRESETS).join(', ')}, ollama:MODEL, or a command line`;
const STALE = 'The plan changed while it was read. The answer holds for the lines that are still there.';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** The longest that a timer can wait. */
const MOST_SECONDS = 2_000_000;

/** The reader runs in a process group of its own, which Ctrl+C does not reach. */
async function interruptible<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const name of SIGNALS) process.once(name, abort);
  return work(controller.signal).finally(() => SIGNALS.forEach((name) => process.off(name, abort)));
}

async function readAgain(subject: PlanToReread, file: string, flags: Flags): Promise<void> {
  const [{ reread }, { readReaderSettings, saveChoice }] = await Promise.all([
    import('../../second-reader/reread'),
    import('../../second-reader/settings'),
  ]);
  const choice = flags.with ?? readReaderSettings(subject.home).choice;
  if (!choice?.trim())
    throw new PlandeckError('invalid', `No second reader is turned on. Name one with --with: ${CHOICES}.`);
  // A plan that cannot be read is refused before any text is said to go anywhere.
  await subject.folder.readText(subject.path);
  const reader = readerFor(choice);
  if (reader.isPreset)
    console.error(`plandeck: Asking ${reader.label}. The text of ${printable(file)} ${reader.destination}.`);
  const cwd = flags.with === undefined ? undefined : process.cwd();
  const seconds = Math.min(flags.timeout, MOST_SECONDS);
  const reading = interruptible((signal) => reread(subject, reader, { seconds, signal, cwd }));
  const { outcome, isStale } = await reading.catch((error: unknown) => {
    if (!(error instanceof PlandeckError)) throw error;
    throw new PlandeckError(error.code, `${file} reads as it did: ${printable(error.message)}`);
  });
  if (flags.save) await saveChoice(subject.home, choice, null);
  for (const notice of [...outcome.passedOver, ...(isStale ? [STALE] : [])])
    console.error(`plandeck: ${printable(notice)}`);
  const changes = changesIn(outcome).map(
    ({ line, what, text }) => `  line ${line}: ${what}: ${printable(text)}`,
  );
  if (flags.json) console.log(JSON.stringify({ file, by: reader.label, isStale, ...outcome }, wellFormed));
  else console.log([printable(summarizeEffect(outcome, reader.label)), ...changes].join('\n'));
}

async function forget(subject: PlanToReread, file: string, { json }: Flags): Promise<void> {
  const { replaceReading } = await import('../../second-reader/reread');
  const forgotten = await replaceReading(subject, null);
  const label = forgotten
    ? `Forgot how ${forgotten.by} read ${file}.`
    : `${file} has no second reading to forget.`;
  console.log(json ? JSON.stringify({ file, forgotten: forgotten !== null }, wellFormed) : printable(label));
}

export function register(program: Command): void {
  program
    .command('reread')
    .description('have your own agent or model say which lines are items. The plan is not changed')
    .argument('<file>', 'the plan')
    .option('--with <reader>', `${CHOICES} that takes the prompt on stdin`)
    .option('--save', 'if it works, use this reader from now on, in the window too')
    .addOption(new Option('--forget', "forget this plan's second reading").conflicts(['with', 'save']))
    .option('--timeout <seconds>', 'give up, with exit code 1', parseSeconds, DEFAULT_SECONDS)
    .option('--json', 'print one line of JSON')
    .action(async (file: string, flags: Flags) => {
      const [{ openFile }, { dataHome }] = await Promise.all([
        import('../../folder/index'),
        import('../../disk/home'),
      ]);
      const home = dataHome();
      const { folder, path } = await openFile(file, { home });
      const subject = { folder, home, path, isRootChosen: false };
      await (flags.forget ? forget : readAgain)(subject, file, flags).finally(() => folder.close());
    });
}
