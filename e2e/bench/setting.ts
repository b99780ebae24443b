import { join } from 'node:path';
import { localDay } from '../../shared/days';
import { runCli } from '../support/cli';
import { writeArchive } from './plans';

export interface Archive {
  folder: string;
  /** The app's data folder, with the index already in it. */
  home: string;
  /** Today's plan, of 25 KB. */
  file: string;
}

/** One line of the table. `met` is null where there is no target. */
export interface Line {
  what: string;
  ours: string;
  baseline: string;
  result: string;
  target: string;
  met: boolean | null;
}

export type Row = (setting: Setting) => Promise<Line[]>;

const PLANS = 365;

/** What the rows of one run share. */
export class Setting {
  readonly today = localDay();
  private written?: Promise<Archive>;

  constructor(
    readonly scratch: string,
    private readonly isQuick: boolean,
  ) {}

  /** How many samples to take, how many files to write, or how long to wait. */
  scaled = (full: number) => (this.isQuick ? Math.ceil(full / 4) : full);

  /** A year of daily plans. */
  archive(): Promise<Archive> {
    return (this.written ??= this.write());
  }

  private async write(): Promise<Archive> {
    const [folder, home] = [join(this.scratch, 'plans'), join(this.scratch, 'home')];
    writeArchive(folder, PLANS, this.today);
    const { code, stderr } = await runCli(['audit', folder], { home });
    if (code !== 0) throw new Error(`The archive could not be indexed: ${stderr}`);
    return { folder, home, file: join(folder, `${this.today}.md`) };
  }
}
