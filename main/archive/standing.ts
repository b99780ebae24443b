import { DAILY, type FileStanding } from '../../shared/api/archive';
import type { Opening } from '../../shared/workspace/opening';
import { conflictOf } from '../disk/names';
import type { Surveyed } from '../folder/reading/survey';

export type StandingOf = (path: string, opening: Opening | null) => FileStanding;

/** What each file is to its folder. A conflict copy has the role of its original, and is in no series. */
export function standings({ survey, daily }: Surveyed): StandingOf {
  const dailyPaths = new Set(daily.map(({ path }) => path));
  return (path, opening) => {
    const original = conflictOf(path);
    const role = survey.roleOf(original ?? path, opening);
    const series = dailyPaths.has(path) ? DAILY : original ? null : survey.seriesOf(path);
    return { role, series: role === 'note' && series === DAILY ? null : series, closedLater: 0 };
  };
}
