import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addDays } from '../../shared/days';

const list = (words: string) => words.split(' ');
const VERBS = list(
  'Review Sign Draft Chase Renew Answer Publish Migrate Test Approve Rewrite Schedule Audit Ship',
);
const THINGS = list(
  'budget contract roadmap invoice runbook release timetable survey dashboard certificate proposal report ' +
    'checklist migration forecast policy backlog prototype newsletter incident',
);
const COMMON = list(
  'the the the a a to to of and and for with before after is was will not we they it this that on in from ' +
    'still needs waiting today team customer review meeting week change numbers first last because should',
);
const SYLLABLES = list(
  'ba ce di fo gu ha je ki lo mu na pe qui ro su ta ve wi xo yu za re st an er in on al',
);
const ASIDES = ['Reading list', 'Parking lot', 'Garden notes', 'Metrics', 'Overheard', '会議のメモ'];

const several = (count: number, write: (index: number) => string, gap = '\n') =>
  Array.from({ length: count }, (_, index) => write(index)).join(gap);

/** Writes plans from a seed, so that every run measures the same bytes and no two plans are alike. */
class Writer {
  constructor(private state: number) {}

  private random(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state / 2 ** 32;
  }

  between = (low: number, high: number) => low + Math.floor(this.random() * (high - low + 1));
  pick = (from: string[]) => from[this.between(0, from.length - 1)];

  /** One of 20,000 words, a few of them frequent and most of them rare, as in real text. */
  rare(): string {
    let word = '';
    for (let rank = Math.floor(20_000 ** this.random()) + 28; rank > 0; rank = Math.floor(rank / 28)) {
      word += SYLLABLES[rank % 28];
    }
    return word;
  }

  words = (count: number) =>
    several(count, () => (this.random() < 0.55 ? this.pick(COMMON) : this.rare()), ' ');
  sentence = () => `The ${this.pick(THINGS)} ${this.words(this.between(6, 14))}.`;
  title = () => `${this.pick(VERBS)} the ${this.rare()} ${this.pick(THINGS)}`;
  task = () => `- [${this.random() < 0.7 ? 'x' : ' '}] **${this.title()}** — ${this.words(9)}`;
  row = () => `| ${this.rare()} | ${this.between(1, 999)} | ${this.words(4)} |`;
  table = (rows: number) => `| Name | Count | Remark |\n|---|---|---|\n${several(rows, this.row)}`;

  decision = () =>
    `### ${this.title()}?\n\n${this.sentence()}\n\n**Option A:** ${this.sentence()}\n` +
    `**Option B:** ${this.sentence()}\n\nRecommendation: **B** — ${this.words(8)}`;

  draft = () =>
    `### Note on ${this.rare()} ${this.rare()}\n\n**Send to:** #${this.rare()}\n\n` +
    `\`\`\`\n${several(3, this.sentence)}\n\`\`\``;

  /** An ordinary day, with headings that end in `suffix`. */
  sections = (suffix = '') =>
    [
      `## Decisions needed${suffix}\n\n${several(this.between(1, 2), this.decision, '\n\n')}`,
      `## Tasks${suffix}\n\n${several(this.between(8, 14), this.task)}`,
      `## Drafts${suffix}\n\n${several(this.between(1, 3), this.draft, '\n\n')}`,
      `## Schedule${suffix}\n\n${several(4, (hour) => `- ${10 + hour}:00 ${this.title()}`)}`,
      `## Things to know${suffix}\n\n${several(4, () => `- ${this.sentence()}`)}`,
      `## ${this.pick(ASIDES)}${suffix}\n\n${this.sentence()}\n\n${this.table(3)}`,
    ].join('\n\n');
}

const ordinaryPlan = (date: string, seed = 1) =>
  `# Daily plan — ${date}\n\n${new Writer(Math.imul(seed, 2654435761)).sections()}\n`;

export const FIRST_TASK = 'Measure the cockpit';

/** The plan that is open while the app is measured: 25 KB. `revision` changes its first section, and moves all below it. */
export function openPlan(date: string, revision = 0, seed = 7): string {
  const writer = new Writer(seed);
  let rest = '';
  for (let part = 1; rest.length < 22_000; part++) rest += `\n${writer.sections(`, part ${part}`)}\n`;
  while (rest.length < 25_000) rest += `\n${writer.sentence()}\n`;
  const more = revision % 2 === 1 ? '\n- [ ] Read it again' : '';
  const first = `- [ ] ${FIRST_TASK}\n- [ ] Read revision ${revision} of this plan${more}`;
  return `# Daily plan — ${date}\n\n## Tasks\n\n${first}\n${rest}`;
}

/** Plans that are long in one way only. */
export const LONG_PLANS: Record<string, (count: number, seed: number) => string> = {
  lines: (count, seed) => `## Notes\n\n${several(count, new Writer(seed).sentence)}\n`,
  tasks: (count, seed) => `## Tasks\n\n${several(count, new Writer(seed).task)}\n`,
  'table rows': (count, seed) => `## Metrics\n\n${new Writer(seed).table(count)}\n`,
};

/** One plan a day, the last of them `today`'s. */
export function writeArchive(folder: string, count: number, today: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${today}.md`), openPlan(today));
  for (let back = 1; back < count; back++) {
    const date = addDays(today, -back);
    writeFileSync(join(folder, `${date}.md`), ordinaryPlan(date, back));
  }
}

const SHELVES = list('skills research guides projects people specs logs templates');

export interface WorkspaceSize {
  files: number;
  plans: number;
  /** Each file has at least this many, but for today's plan, which is the open one. */
  bytes: number;
  /** The same for plans, where they differ from the notes. */
  planBytes?: number;
  today: string;
}

/** An agent's workspace: plans in daily/, and notes twenty to a folder, a third of them dated. Gives today's plan. */
export function writeWorkspace(
  folder: string,
  { files, plans, bytes, planBytes = bytes, today }: WorkspaceSize,
): string {
  for (let number = 0; number < files; number++) {
    const writer = new Writer(Math.imul(number + 1, 2654435761));
    const [isPlan, shelf] = [number < plans, Math.floor(number / 20)];
    const date = addDays(today, -(isPlan ? number : number % 700));
    const name = `${number % 3 === 0 ? `${date}-` : ''}${writer.rare()}-${writer.rare()}-${number}`;
    const place = `${SHELVES[shelf % SHELVES.length]}/${new Writer(shelf).rare()}-${shelf}`;
    let text = isPlan ? `# Daily plan — ${date}\n` : `# On ${writer.words(4)}\n`;
    for (let part = 1; text.length < (isPlan ? planBytes : bytes); part++) {
      const prose = () =>
        `## ${writer.words(3)}\n\n${several(5, writer.sentence, ' ')}\n\n${writer.table(2)}`;
      text += `\n${isPlan && part === 1 ? writer.sections(`, part ${part}`) : prose()}\n`;
    }
    const file = join(folder, isPlan ? `daily/${date}.md` : `${place}/${name}.md`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, number === 0 ? openPlan(today) : text);
  }
  return join(folder, `daily/${today}.md`);
}
