import { type FileEvidence, says } from './evidence';
import { namesOnlyADay } from './meanings';
import type { NameHint } from './words';

interface DailySign {
  name: string;
  weight: number;
  test(file: FileEvidence): boolean;
}

const nameAndFolder = ({ named, beside }: FileEvidence): NameHint[] => [...named, ...beside];
const wholePath = ({ named, beside, above }: FileEvidence): NameHint[] => [...named, ...beside, ...above];

const DAILY_SIGNS: DailySign[] = [
  { name: 'is the file named "today"', weight: 5, test: (file) => file.isToday },
  { name: 'is named or filed by the day', weight: 4, test: (file) => says(nameAndFolder(file), 'day') },
  {
    name: 'is named or filed by nothing but the day',
    weight: 4,
    test: ({ name, folders: [folder = ''] }) => namesOnlyADay(name || folder) || !(name || folder),
  },
  {
    name: 'is a day’s by its title alone',
    weight: 4,
    test: (file) => says(file.opening?.titled, 'day') && !says(nameAndFolder(file), 'day'),
  },
  { name: 'holds messages', weight: -8, test: (file) => says(nameAndFolder(file), 'message') },
  {
    name: 'is kept with guides, specs or logs',
    weight: -3,
    test: (file) => says(wholePath(file), 'reference', 'record'),
  },
  { name: 'is put away', weight: -4, test: (file) => says([...file.beside, ...file.above], 'shelved') },
];

/** How much a file looks like one of the daily series, as against any other run of plans. */
export const dailinessOf = (file: FileEvidence): number =>
  DAILY_SIGNS.reduce((sum, { weight, test }) => (test(file) ? sum + weight : sum), 0);
