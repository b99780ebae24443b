import { useView } from '../../base/store/view';
import { toast } from '../../base/ui/toast';
import { controlNamed, identityOf } from './controls';
import type { PictureClick, ShownPicture } from './types';

/** How long to wait for parts that load after the first frame, such as the Inbox's rows and the calendar. */
const PATIENCE_MS = 2_500;
/** A plan is whole but for a line or two, and keys wait as long as its picture stays. */
const PLAN_PATIENCE_MS = 1_000;
const LOOK_EVERY_MS = 50;

const pause = (milliseconds = 0): Promise<void> => new Promise((done) => setTimeout(done, milliseconds));

async function waitFor<Found>(find: () => Found, patience = PATIENCE_MS): Promise<Found> {
  const end = performance.now() + patience;
  let found = find();
  while (!found && performance.now() < end) found = await pause(LOOK_EVERY_MS).then(find);
  return found;
}

/** Clicks the live control that has each click's name. Where there is none, nothing is clicked and the user is told. */
async function repeatClicks(clicks: PictureClick[]): Promise<void> {
  // All are looked for first, since one click may mark the item of the next.
  const sought = clicks.map((click) => {
    const control = controlNamed(click.name);
    return { ...click, control, identity: control && identityOf(control) };
  });
  const late: PictureClick[] = [];
  for (const { control, identity, ...click } of sought) {
    if (control?.isConnected && identityOf(control) === identity) await press(control);
    else late.push(click);
  }

  const findings = late.map(async ({ name, label }) => {
    const control = await waitFor(() => controlNamed(name));
    if (control) await press(control);
    return control ? [] : [`“${label}”`];
  });
  const missed = (await Promise.all(findings)).flat();
  if (missed.length === 0) return;
  const message = `Your click on ${missed.join(' and ')} was not taken, since that had changed while Plandeck was closed. Nothing was written for it.`;
  toast(message, { tone: 'error' });
}

/** Resolves once React has drawn what the click did. */
function press(control: HTMLElement): Promise<void> {
  control.focus({ preventScroll: true });
  control.click();
  return pause();
}

/** A line that loads late may stand above the first item. Without it the page would jump, and then jump back. */
function isDrawn({ view, firstItem }: ShownPicture): boolean {
  if (useView.getState().view !== view) return true;
  if (!firstItem) return document.querySelector('main > *') !== null;
  const live = document.querySelector<HTMLElement>('[data-seen]');
  if (!live) return view === 'plan';
  const shift = live.getBoundingClientRect().top - firstItem.getBoundingClientRect().top;
  return live.dataset.seen !== firstItem.dataset.seen || shift > -1;
}

/** Puts the live page in the place of the picture, once it has as much to show, and repeats the clicks on it. */
export async function replacePicture(): Promise<void> {
  const shown = window.shownPicture;
  if (!shown) return;
  delete window.shownPicture;
  await waitFor(() => isDrawn(shown), shown.view === 'plan' ? PLAN_PATIENCE_MS : PATIENCE_MS);
  let repeating = Promise.resolve();
  shown.lift((clicks) => void (repeating = repeating.then(() => repeatClicks(clicks))));
}
