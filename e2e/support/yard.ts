import type { Page } from '@playwright/test';
import { taskBox } from './plans';

/** Two decisions and three tasks. */
export const YARD = `# Plan

## Decisions needed

### Which van?

**Option A:** Small

**Option B:** Large

### Which paint?

**Option A:** Red

**Option B:** Blue

## Tasks

- [ ] Feed the heron
- [ ] Oil the gate
- [ ] Sweep the yard
`;

export const taskRow = (page: Page, name: string) =>
  taskBox(page, name).locator('xpath=ancestor::*[@data-item][1]');
