import { flushSync } from 'react-dom';
import { commandGroupsFor } from '../../items/menu/groups';
import { COMMANDS } from '../../plan/commands/table';
import { isAvailable, type Command } from '../../base/store/command';
import { unfold } from '../../base/keys/reveal';
import { subjectOf, useMenu } from '../../base/store/menu';
import { useView } from '../../base/store/view';
import { toast } from '../../base/ui/toast';
import { chordOf, isTextField } from '../../base/keys/chord';
import { isHeldOrDropped, watchWriting } from './writing';
import {
  advanceFrom,
  controlFor,
  focusedStop,
  focusStop,
  isInView,
  isOpenStop,
  isStopInView,
  moveFocus,
  scroller,
} from '../../base/keys/stops';

const COMMAND_LIST: Command[] = Object.values(COMMANDS);
const SCROLLING = /^(Page(Up|Down)|Arrow(Up|Down)|Home|End| )$/;
const OWN_TO_FIELDS = /^Mod\+(Shift\+)?[ZY]$/;

export function listenForKeys(): void {
  // Key hints widen their buttons, so they go when the pointer moves: before it presses, not as it does.
  window.addEventListener('pointermove', () => showHints(false));
  watchWriting();
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || areKeysElsewhere()) return;
    // A field that closes on a key has used that key.
    if (isTextField(event.target) && event.target !== document.activeElement) return;
    if (isHeldOrDropped(event, () => actionFor(event))) return event.preventDefault();
    const run = actionFor(event);
    if (!run && SCROLLING.test(event.key) && isForScrolling(event))
      scroller()?.focus({ preventScroll: true });
    // A held key that has just run may have opened a dialog, which this key is for.
    if (!run || areKeysElsewhere()) return;
    event.preventDefault();
    showHints(true);
    run();
  });
}

/** Whether a dialog or a menu has the keyboard, or the view is still loading and `main` is empty. */
function areKeysElsewhere(): boolean {
  const covering = document.querySelector('[role=dialog], [role=menu], main:empty');
  return Boolean(useView.getState().dialog ?? useMenu.getState().menu ?? covering);
}

/** With the focus nowhere, or on something that has been scrolled away, Space and the arrows scroll. */
function isForScrolling({ target }: KeyboardEvent): boolean {
  return target === document.body || (!isTextField(target) && isFocusOutOfView());
}

function isFocusOutOfView(): boolean {
  const [stop, focused] = [focusedStop(), document.activeElement];
  if (!stop || !focused) return false;
  return !(focused === stop ? isStopInView(stop) : isInView(focused));
}

function explainOutOfView(stop: HTMLElement): void {
  const show = (): void => {
    unfold(stop);
    focusStop(stop);
  };
  toast('That key is for an item that is off screen, so it did nothing', {
    action: { label: 'Show it', run: show },
  });
}

function showHints(areShown: boolean): void {
  document.documentElement.toggleAttribute('data-keyboard', areShown);
}

/** What a key does where the focus is now, which a held key may have moved since the event began. */
function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const [chord, target, { repeat }] = [chordOf(event), document.activeElement, event];
  const command = COMMAND_LIST.find((entry) => entry.keys?.includes(chord) && isAvailable(entry));
  if (isTextField(target))
    return chord.startsWith('Mod+') && !OWN_TO_FIELDS.test(chord) ? command?.run : undefined;

  const stop = focusedStop();
  const isOnStop = stop !== null && stop === target;
  if (chord === 'j' || (chord === 'ArrowDown' && isOnStop)) return () => moveFocus(1);
  if (chord === 'k' || (chord === 'ArrowUp' && isOnStop)) return () => moveFocus(-1);
  if (chord === 'Escape') return () => useView.setState({ isFinding: false, isSidebarOpen: false });

  const control = stop && controlFor(stop, chord);
  const own = commandGroupsFor(subjectOf(stop))
    .flat()
    .find(({ keys }) => keys?.includes(chord));
  const isPress = chord === 'Enter' || chord === 'Space';
  if (stop && (isPress ? isFocusOutOfView() : (control ?? own) && !isStopInView(stop)))
    return chord === 'Space' ? undefined : () => explainOutOfView(stop);

  // Enter and Space belong to whichever control has the focus.
  if (isPress && !isOnStop) return undefined;
  // A key that is kept down must not close item after item, nor undo step after step.
  if (control) return () => repeat || press(control, stop);
  if (own) return () => repeat || own.run();
  if (repeat && (command === COMMANDS.undo || command === COMMANDS.redo)) return () => {};
  return chord === 'Enter' ? () => stop?.click() : command?.run;
}

function press(control: HTMLElement, stop: HTMLElement): void {
  if (isTextField(control)) return control.focus();
  const wasOpen = isOpenStop(stop);
  flushSync(() => control.click());
  if (wasOpen && !isOpenStop(stop)) advanceFrom(stop);
}
