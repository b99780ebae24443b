import { join } from 'node:path';
import { localDay } from '../../shared/days';
import { runCli } from '../support/cli';
import { writeArchive } from './plans';

export interface Archive {
  count: number;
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

/** What the rows of one run share. */
export class Setting {
  readonly today = localDay();
  private readonly archives = new Map<number, Archive>();

  constructor(
    readonly scratch: string,
    private readonly isQuick: boolean,
  ) {}

  /** How many times to repeat something, or how long to wait. */
  scaled = (full: number) => (this.isQuick ? Math.ceil(full / 4) : full);

  get sizes(): number[] {
    return this.isQuick ? [365] : [365, 3650];
  }

  async archive(count: number): Promise<Archive> {
    const known = this.archives.get(count);
    if (known) return known;
    const [folder, home] = [join(this.scratch, `plans-${count}`), join(this.scratch, `home-${count}`)];
    writeArchive(folder, count, this.today);
    const { code, stderr } = await runCli(['audit', folder], { home });
    if (code !== 0) throw new Error(`The archive could not be indexed: ${stderr}`);
    const archive = { count, folder, home, file: join(folder, `${this.today}.md`) };
    this.archives.set(count, archive);
    return archive;
  }

  /** The lines of `measure` for each size of archive. */
  async atEachSize(measure: (archive: Archive) => Promise<Line[]>): Promise<Line[]> {
    const lines: Line[] = [];
    for (const count of this.sizes) {
      for (const line of await measure(await this.archive(count))) {
        lines.push({ ...line, what: `${line.what}, ${count.toLocaleString('en')} plans` });
      }
    }
    return lines;
  }
}
