import { hash } from '../../../shared/hash';
import { useApp } from '../../base/store/app';
import { usePlan } from '../../base/store/plan';
import { useView } from '../../base/store/view';

export const CONTROL = 'a, button, input, textarea, summary, [data-clickable]';

/** The text around a control that is in no item, which tells it from others with its label. */
const CONTEXT = 'li, p, tr, [data-stop-frame], [role=status], [role=alert]';
const HASH_LENGTH = 7;

export function labelOf(control: Element): string {
  return (control.getAttribute('aria-label') ?? control.textContent).trim();
}

/** The item that a control acts on: the one that it stands in, or the one whose frame it stands in. */
function itemOf(control: Element): HTMLElement | null {
  const framed = control.closest('[data-stop-frame]')?.querySelector<HTMLElement>('[data-seen]');
  return control.closest<HTMLElement>('[data-seen]') ?? framed ?? null;
}

/** An item goes by its plan, id and rev. Anything else on a plan's page goes by the version of the whole file. */
function subjectOf(control: Element): unknown {
  const item = itemOf(control);
  if (item) return item.dataset.seen;
  const { document } = usePlan.getState();
  const isOnPlan = useView.getState().view === 'plan' && control.closest('main');
  const context = control.closest(CONTEXT)?.textContent ?? '';
  return [hash(context, HASH_LENGTH), isOnPlan && [document?.path, document?.version]];
}

/** What a control is and what it acts on. Marking its item does not change this, unless that changes its label. */
export function identityOf(control: Element): string {
  const root = useApp.getState().app?.folder?.root;
  const own = [root, control.localName, labelOf(control), control.getAttribute('href')];
  return JSON.stringify([hash(JSON.stringify(own), HASH_LENGTH), subjectOf(control)]);
}

/** A control's identity, and the state that it is in. Two controls of one name do the same when they are clicked. */
export function nameOf(control: Element): string {
  const marks = [
    (control as HTMLInputElement).checked,
    control.getAttribute('aria-pressed'),
    control.getAttribute('data-state'),
    itemOf(control)?.hasAttribute('data-open'),
  ];
  return `${identityOf(control)} ${marks.join()}`;
}

/** The one control of the live page that has this name. */
export function controlNamed(name: string): HTMLElement | undefined {
  const all = [...document.querySelectorAll<HTMLElement>(CONTROL)];
  const found = all.filter((control) => nameOf(control) === name);
  return found.length === 1 ? found[0] : undefined;
}
