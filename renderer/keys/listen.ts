import { flushSync } from 'react-dom';
import { COMMANDS, isAvailable, type Command } from '../commands/table';
import { useView } from '../store/view';
import { chordOf, isTextField } from './chord';
import { advanceFrom, controlFor, focusedStop, isOpenStop, moveFocus, scroller } from './stops';

const COMMAND_LIST: Command[] = Object.values(COMMANDS);
const SCROLLING = /^(Page(Up|Down)|Arrow(Up|Down)|Home|End| )$/;
const OWN_TO_FIELDS = /^Mod\+(Shift\+)?[ZY]$/;

export function listenForKeys(): void {
  // Key hints widen their buttons, so they go when the pointer moves: before it presses, not as it does.
  window.addEventListener('pointermove', () => showHints(false));
  window.addEventListener('keydown', (event) => {
    // An empty main is a view on its way, and these keys are meant for it.
    const isElsewhere =
      useView.getState().dialog || document.querySelector('[role=dialog], [role=menu], main:empty');
    if (event.defaultPrevented || event.isComposing || isElsewhere) return;
    if (event.target === document.body && SCROLLING.test(event.key)) scroller()?.focus();
    const run = actionFor(chordOf(event), event);
    if (!run) return;
    event.preventDefault();
    showHints(true);
    run();
  });
}

function showHints(areShown: boolean): void {
  document.documentElement.toggleAttribute('data-keyboard', areShown);
}

function actionFor(chord: string, { target, repeat }: KeyboardEvent): (() => void) | undefined {
  const command = COMMAND_LIST.find((entry) => entry.keys?.includes(chord) && isAvailable(entry));
  if (isTextField(target))
    return chord.startsWith('Mod+') && !OWN_TO_FIELDS.test(chord) ? command?.run : undefined;

  const stop = focusedStop();
  const isOnStop = stop !== null && stop === target;
  if (chord === 'j' || (chord === 'ArrowDown' && isOnStop)) return () => moveFocus(1);
  if (chord === 'k' || (chord === 'ArrowUp' && isOnStop)) return () => moveFocus(-1);
  if (chord === 'Escape') return () => useView.setState({ isFinding: false, isSidebarOpen: false });

  // Enter and Space belong to whichever control has the focus.
  if ((chord === 'Enter' || chord === 'Space') && !isOnStop) return undefined;
  const control = stop && controlFor(stop, chord);
  // A held key must not run down the list, closing item after item.
  if (control) return () => repeat || press(control, stop);
  return chord === 'Enter' ? () => stop?.click() : command?.run;
}

function press(control: HTMLElement, stop: HTMLElement): void {
  if (isTextField(control)) return control.focus();
  const wasOpen = isOpenStop(stop);
  flushSync(() => control.click());
  if (wasOpen && !isOpenStop(stop)) advanceFrom(stop);
}
