import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { daysAgo, readText } from './files';

export const TODAY = `${daysAgo(0)}.md`;

export const SMALL_PLAN = `# Plan

## Decisions

### Ship on Friday?

- Option A: Ship it
- Option B: Wait a week

## Tasks

- [ ] Call the bank

## Drafts

**Send to:** #ops

\`\`\`
The deploy is done.
\`\`\`
`;

export const taskBox = (page: Page, name = 'Call the bank') => page.getByRole('checkbox', { name });

/** Ticks, decides and copies in SMALL_PLAN, then checks the file and the clipboard. */
export async function workThroughSmallPlan(
  page: Page,
  folder: string,
  clipboard: () => string | Promise<string>,
) {
  const expectTagKept = tagFile(path.join(folder, TODAY));
  await taskBox(page).click();
  await expect.poll(() => readText(folder, TODAY)).toBe(SMALL_PLAN.replace('[ ]', '[x]'));
  await page.getByRole('button', { name: 'Wait a week' }).click();
  await expect.poll(() => readText(folder, TODAY)).toContain('**Decided:** Option B');
  expectTagKept();
  await page.getByRole('button', { name: 'Copy', exact: true }).click();
  await expect.poll(clipboard).toBe('The deploy is done.');

  fs.writeFileSync(
    path.join(folder, TODAY),
    readText(folder, TODAY).replace('bank\n', 'bank\n- [ ] Book the room\n'),
  );
  await expect(taskBox(page, 'Book the room')).toBeVisible();
}

/** An extended attribute outlives a write only where the native library has loaded. The tools are Linux's. */
export function tagFile(file: string) {
  if (process.platform !== 'linux') return () => {};
  execFileSync('setfattr', ['-n', 'user.tag', '-v', 'red', file]);
  return () =>
    expect(execFileSync('getfattr', ['-d', '--absolute-names', file]).toString()).toContain('user.tag="red"');
}
