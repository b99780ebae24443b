import { useView } from '../../base/store/view';
import { toast } from '../../base/ui/toast';
import { controlNamed, identityOf } from './controls';
import type { PictureClick, ShownPicture } from './types';

/** How long to wait for parts that load after the first frame, such as the Inbox's rows and the calendar. */
const PATIENCE_MS = 2_500;
const LOOK_EVERY_MS = 50;

const pause = (milliseconds = 0): Promise<void> => new Promise((done) => setTimeout(done, milliseconds));

async function waitFor<Found>(find: () => Found): Promise<Found> {
  const end = performance.now() + PATIENCE_MS;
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

  const missed: string[] = [];
  const findings = late.map(async ({ name, label }) => {
    const control = await waitFor(() => controlNamed(name));
    if (control) await press(control);
    else missed.push(`“${label}”`);
  });
  await Promise.all(findings);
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

function isDrawn({ view, hasItem }: ShownPicture): boolean {
  if (view === 'plan' || useView.getState().view !== view) return true;
  return document.querySelector(hasItem ? 'main [data-stop]' : 'main > *') !== null;
}

/** Puts the live page in the place of the picture, once it has as much to show, and repeats the clicks on it. */
export async function replacePicture(): Promise<void> {
  const shown = window.shownPicture;
  if (!shown) return;
  delete window.shownPicture;
  await waitFor(() => isDrawn(shown));
  let repeating = Promise.resolve();
  shown.lift((clicks) => void (repeating = repeating.then(() => repeatClicks(clicks))));
}
