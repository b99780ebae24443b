// Invented plans, each kind written in several ways. An arrow ends each line that is a sure task, and no other line is one.
// A test holds the reader to them, and the fit of the task weights learns from them.

const ARROW = ' ←';

const steps = (mark) =>
  ['1. Order the slates', '2. Ring the roofer', '3. Send the quote'].join(`${mark}\n`) + mark;

const SHAPES = {
  'orders that are not for now': [
    ...[
      'Roadmap\n\n### Autumn',
      'Suggestions for the barn',
      'Week 3',
      'Boiler setup\n\n### Top floor',
      'Example tasks for a helper',
      'Key insights',
      'If it leaks again',
    ].map((heading) => `# Morning brief\n\n## ${heading}\n\n${steps('')}`),
    `# Morning brief\n\n## Barn\n\n### Phase 1: Strip the roof\n\nSoon.\n\n### Phase 2: Lay the slates\n\nLater.`,
  ],
  'a bare list of tasks': [
    `## Tasks\n\n- Milk ←\n- Insurance form ←\n- Done with the roofer, so ask for the bill ←\n- Complete: the survey ←`,
    `## To do\n\n**Finish the newsletter** ←`,
    `## Tasks\n\n**1. Rates** — by noon ←\n**2. Keys** — two spares ←\n\n**Finish the rota.** It is late. ←`,
    `## Tasks\n\n### Phone\n\n- Reply to Bram ←\n\n### 2. Home\n\n- Buy compost ←`,
    `## Shed\n\n| Task | Status |\n|-|-|\n| Sweep | Done | ←`,
    `## Next steps\n\n1. Quote for the gutter ←\n2. If it rains, move the stall indoors ←\n3. Kiln: order two shelves ←`,
    `## Tasks\n\n- **Barn roof:** the quote ←`,
    `## Tasks\n\n- Done with the mason, so ask ←\n- Complete: the census ←\n- Version one to two ←`,
    `## Today\n\n- Call the dentist ←`,
  ],
  'facts under a word for tasks': [
    `# Bakery desk, 4 June\n\n## In progress\n\n- Oven refit: fitters on site until Thursday, no action needed.\n- Rye trial: third batch cooling.\n- Wholesale orders: 212 this week, up on May.\n\n## Next steps\n\n- Call the miller about the late flour ←`,
    `# Harbour office\n\n## Work queue\n\n- 14 permits in the tray, all stamped.\n- The dredger is booked through March.\n\n## Ongoing\n\n- **Pontoon repairs** — on track, with the contractor.\n- **Fuel berth** — open as usual.`,
    `# Morning brief\n\n## Task status\n\n- Nightly export: ran at 02:00, no errors\n- Mailing list: 1,840 subscribers\n- Backups: healthy\n\n## Backlog health\n\n- 31 tickets, none older than a week\n- Median age 2 days`,
    `# Library, Monday 9 March\n\n## Active work (FYI, nothing needed from you)\n\n1. Shelf audit, with the volunteers\n2. New signage, at the printer\n\n## Pending\n\n- The county is still reviewing our bid.\n- Boiler part has shipped and arrives on Friday.`,
    `# Clinic digest\n\n## Open items\n\n- Referrals: 12 received, all of them triaged.\n- Vaccine fridge: steady at 4 °C all week.\n- Locum cover is arranged for August.\n\n## Action summary\n\n- 9 actions closed this week\n- 0 overdue`,
    `# School office\n\n## Reminders sent\n\n- Trip letter, to year 4\n- Dinner money, to 12 families\n\n## Active\n\n- Block A: full, all well.\n- Block B: being repainted.`,
  ],
  'a log under today': [
    `# Stand-up, Wednesday 6 May 2026\n\n## Today\n\n- Kitchen: Descaled the urn and ordered filters\n- Front desk: Rang the guests in room 4\n- Garden: Mowed the lawn. Cleared the gutters.\n\n## To do\n\n- Renew the music licence ←`,
    `# Daily log\n\n## Today so far\n\n- **Brewery** — bottled the stout\n- **Taproom** — replaced two lines and cleaned the rest\n- **Office** — sent the duty return`,
    `# 2026-05-12\n\n## This morning\n\n1. Plumber came about the cistern\n2. Supplier confirmed the delivery slot\n3. Anneke signed off on the menu\n\n## This afternoon\n\n1. Print the new menus ←\n2. Brief the evening staff ←`,
    `# Check-in\n\n## Yesterday\n\n- Boats: Varnished the tender\n\n## Friday (today)\n\n- Boats: Rigged both dinghies for the regatta\n- Accounts: I reconciled the April statement\n- Members: Welcome packs went out to the new families`,
    `# Farm diary 2026-05-12\n\n## Today's work\n\n- Drilled the top field\n- [Sheep] Moved the ewes to the river meadow\n- Fencing → finished the east run`,
  ],
  'orders under a topic': [
    `# 2026-05-12\n\n## What didn't get done\n\n- Order the new hinges ←\n- Send the bill to Mies ←\n- Check the back door ←`,
    `# 2026-05-12\n\n## What I did not get to\n\n- Order the hinges ←\n- Send the bill ←\n- Check the lock ←`,
    `# Village hall, 2 May\n\n## Kitchen & stores\n\n- Descale the boiler. ←\n- Throw out the old flour. ←\n\n## Top action\n\n- Pay the cleaner by noon. ←`,
    `# Morning brief\n\n## Barn\n\n${steps(ARROW)}`,
    `# Marina log: 2026-06-02\n\n## Pontoons/Moorings\n\n- Tighten the cleat on berth 12. ←\n- Check the shore power on C row. ←\n- Count the spare fenders. ←\n\n## Flagged for Odile\n\n1. **Replace the frayed warp** — it will not last a gale. ←\n2. **Ring the crane firm** — the lift is on Monday. ←`,
    `# Theatre notes for Thursday\n\n## Wardrobe\n\n* Hem the blue cloak ←\n* Return the hired boots ←\n\n## Box office & front of house\n\n* Reprint the seating chart ←\n* Ask Piet about the float ←\n* Update the interval times ←`,
    `# Morning brief\n\n## Hives\n\n1. Inspect the west colony for queen cells ←\n2. Order more foundation ←\n\n## The one thing\n\n- Send the honey samples to the lab today. ←`,
    `# Daily plan, 3 March\n\n### 🏠 Home\n\n- Defrost the freezer ←\n- Pay the window cleaner ←\n- Book a boiler service ←\n\n### 💼 Studio\n\n- **Invoice the gallery** (two weeks late) ←\n- **Frame the three prints** ←`,
    `# Choir handoff 2026-02-10\n\n## Music library\n\n- Photocopy the alto parts. ←\n- Label the new folders. ←\n- Chase the missing scores. ←\n\n## Single most important action\n\n- Confirm the organist for Sunday. ←`,
  ],
  'a square that is a colour': [
    `# Pump report\n\n## Stations\n\n| Station | Link | Flow |\n|---|---|---|\n| Weir | 🟢 Up | 4 l/s |\n| Mill | ⬜ No signal | — |\n| Ford | 🔴 Down | 0 |`,
    `# Hall report\n\n## Rooms\n\n| | Room | Heating |\n|---|---|---|\n| 🟩 | Main hall | 19 °C |\n| ⬜ | Annexe | Off for the summer |\n| 🟨 | Kitchen | 15 °C |`,
    `# Fleet check\n\n## Vans\n\n- 🟢 Van 1: on the road\n- ⬜ Van 2: off the road since May\n- 🟡 Van 3: low tyre\n\n## Tasks\n\n- 🔴 Book the tyre fitter ←\n- ⬜ Sell the second van ←`,
    `# Feeds\n\n| Feed | Health | Note |\n|---|---|---|\n| Tides | ✅ Live | |\n| Wind | ◻️ Unused | Never set up |\n| Rain | ❌ Failing | Bad key |`,
    `# Cameras\n\n| Camera | State |\n|---|---|\n| Gate | 🟢 Recording |\n| Yard | ⬜ Waiting for a signal |\n| Barn | 🔲 Not fitted |`,
  ],
  'the goals of a design': [
    `## Context\n\nBookings are taken by phone.\n\n## Goals / Non-Goals\n\n**Goals:**\n\n- Let guests book a table online\n- Keep the paper diary working\n\n**Non-Goals:**\n\n- Take deposits`,
    `# Plan: seed catalogue\n\n## Goals\n\n1. Reduce the time to list a variety\n2. Make the catalogue searchable\n3. Support two languages\n\n## Non-goals\n\n1. Replace the till\n2. Build a mobile app`,
    `# Locker keys\n\n## Objectives\n\n### In scope\n\n- Track who holds each key\n- Send a reminder after a week\n\n### Out of scope\n\n- Change the locks\n\n## Next steps\n\n- Ask the caretaker for the key list ←`,
    `# Rota rewrite\n\n## Goals and non-goals\n\nGoals:\n\n- Fair weekends for everyone\n- Swaps without a phone call\n\nNon-goals:\n\n- Payroll`,
  ],
};

/** Each plan, with the lines of its sure tasks. */
export const TASK_SHAPES = Object.entries(SHAPES).flatMap(([kind, plans]) =>
  plans.map((marked, at) => ({
    name: `${kind}, ${at + 1}`,
    path: kind === 'a bare list of tasks' ? 'scrap.md' : 'plan.md',
    text: `${marked.replaceAll(ARROW, '')}\n`,
    lines: marked.split('\n').flatMap((line, index) => (line.endsWith(ARROW) ? index + 1 : [])),
  })),
);
