import fs from 'node:fs';
import path from 'node:path';
import { daysAgo } from './support/app';

export const TODAY = `${daysAgo(0)}.md`;

/** Three decisions, seven tasks and three drafts. */
export const MORNING = `# Morning

## Decisions needed

### Which day do we ship?

**Option A:** Thursday
**Option B:** Friday

Recommendation: **B**

### Keep the old importer?

**Option A:** Keep it
**Option B:** Remove it
**Option C:** Hide it

### What should the release be called?

Marketing needs a name by noon.

## Tasks

- [ ] Call the bank
- [ ] Review the budget
- [ ] Renew the domain
- [ ] Water the ferns
- [ ] Book the train
- [ ] Sign the lease
- [ ] Pay the printer

## Drafts

### Release note

**Send to:** #releases

\`\`\`
We ship on **Friday**.

\`\`\`sh
npm run release
\`\`\`

Shout if that is a problem.
\`\`\`

### Thanks

**Send to:** @sam

> Thank you for the review.

### Reminder

**Send to:** #team

> Timesheets are due.

## Things to know

The lift is out of **order until** Monday.
`;

/** Saves a file as an agent does, by renaming over it. */
export function rewrite(folder: string, text: string, name = TODAY) {
  const temporary = path.join(folder, `${name}.tmp.1.a`);
  fs.writeFileSync(temporary, text);
  fs.renameSync(temporary, path.join(folder, name));
}
