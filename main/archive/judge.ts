import { DAILY, type PlaceInFolder } from '../../shared/api/archive';
import type { Opening } from '../../shared/workspace/opening';
import { conflictOf } from '../disk/names';
import type { Surveyed } from '../folder/reading/survey';

export interface FileJudgement extends PlaceInFolder {
  /** False for a template, received mail and the like, whose questions and drafts are never listed. */
  mayAsk: boolean;
}

export type JudgeFile = (path: string, opening: Opening | null) => FileJudgement;

/** Judges each file's role and series. A conflict copy has the role of its original, and is in no series. */
export function judgeBy({ survey, daily }: Surveyed, everyFileIsAPlan = false): JudgeFile {
  const dailyPaths = new Set(daily.map(({ path }) => path));
  return (path, opening) => {
    const original = conflictOf(path);
    const role = survey.roleOf(path, opening);
    const series = dailyPaths.has(path) ? DAILY : original ? null : survey.seriesOf(path);
    const isPlan = everyFileIsAPlan || role === 'plan';
    return {
      role: isPlan ? 'plan' : 'note',
      series: role === 'note' && series === DAILY ? null : series,
      get mayAsk() {
        return original === null && (isPlan || survey.exclusionOf(path, opening) === null);
      },
    };
  };
}
