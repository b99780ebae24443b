import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { PlanSummary } from '../../shared/api/archive';
import type { PlanFacts } from '../../shared/plan/types';
import type { FileRules } from '../../shared/workspace/globs';
import { withLock } from '../disk/lock';
import { describeFile } from '../folder/reading/listing';
import { scopeOf } from '../folder/reading/scope';
import { findDaily, type Surveyed, surveyFolder } from '../folder/reading/survey';
import type { PlanFolder } from '../folder/types';
import type { ItemFile } from '../open-items/types';
import { summaryOf } from './digest';
import { itemFileOf, readEntry } from './entry';
import { type JudgeFile, judgeBy } from './judge';

export interface Saved {
  summary: PlanSummary;
  items: ItemFile | null;
  hash: string;
  /** The role or series of other files may have changed with it. */
  affectsOthers: boolean;
}

function isListed(root: string, path: string, rules?: FileRules): boolean {
  const scope = scopeOf(root, rules);
  const names = path.split('/');
  return (
    scope.hasFile(path) && names.slice(1).every((_, at) => scope.hasFolder(names.slice(0, at + 1).join('/')))
  );
}

/** Indexes one saved file, without reading the rest of the folder or starting a thread. */
export class SaveReader {
  private known: Promise<Surveyed & { judge: JudgeFile }> | null = null;

  constructor(
    private readonly folder: PlanFolder,
    private readonly home: string,
    private readonly paths: () => string[],
  ) {}

  /** Forgets the folder's survey, so that the next save makes a new one. */
  reset(): void {
    this.known = null;
  }

  /** Null when the file is not there to be read. */
  async read(path: string): Promise<Saved | 'unlisted' | null> {
    const { folder, home } = this;
    const { root } = folder;
    const stats = await stat(join(root, path)).catch(() => null);
    if (!stats?.isFile()) return null;
    const file = describeFile(path, stats);
    const known = await (this.known ??= this.survey());
    const { survey } = known;
    // A plan that the folder's rules leave out can still be opened by a link, and acted on.
    if (!survey.paths.has(path) && !isListed(root, path, folder.contract().rules)) return 'unlisted';
    // Wait for the lock: another Plandeck process may have written the plan but not yet its journal entry.
    await withLock(home, await folder.resolve(path), async () => {}).catch(() => {});
    const isNew = file.conflictOf === null && !survey.paths.has(path);
    let affectsOthers = survey.add(path).length > 0;
    if (isNew && survey.bearsOnDaily(path)) {
      const daily = await findDaily(root, survey);
      const others = daily.filter((each) => each.path !== path);
      affectsOthers ||=
        others.length !== known.daily.length ||
        others.some((each, at) => each.path !== known.daily[at]?.path);
      Object.assign(known, { daily, judge: judgeBy({ survey, daily }) });
    }

    const { judge } = known;
    const parse = (text: string): Promise<PlanFacts> => this.parse(text, path);
    const entry = await readEntry({ root, home, judge, parse }, { ...file, stamp: null }, true);
    const judgement = judge(path, entry.opening);
    return {
      summary: summaryOf(file, judgement, entry.digest),
      items: itemFileOf(file, entry, judgement),
      hash: entry.hash,
      affectsOthers,
    };
  }

  private async survey(): Promise<Surveyed & { judge: JudgeFile }> {
    const surveyed = await surveyFolder(this.folder.root, this.paths().sort(), this.folder.contract().rules);
    return { ...surveyed, judge: judgeBy(surveyed) };
  }

  /** A plan that a window has open is parsed already. */
  private async parse(text: string, path: string): Promise<PlanFacts> {
    const shown = await this.folder.peek(path).catch(() => null);
    if (shown?.plan && shown.text === text) return shown.plan;
    return this.folder.parser.run('facts', text, { path, contract: this.folder.contract().contract });
  }
}
