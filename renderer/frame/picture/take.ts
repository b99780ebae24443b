import { isPictureAttribute, isPictureTag, type Picture, type PictureNode } from '../../../shared/picture';
import { scroller } from '../../base/keys/stops';
import { useApp } from '../../base/store/app';
import { usePlan } from '../../base/store/plan';
import { useView } from '../../base/store/view';
import { CONTROL, labelOf, nameOf } from './controls';

/** The page must have been still for this long, so that taking a picture never delays a click or a save. */
const STILL_MS = 1_500;
const LABEL_LENGTH = 80;

function attributesOf(element: Element): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const { name, value } of element.attributes) if (isPictureAttribute(name)) attributes[name] = value;
  if (element instanceof HTMLInputElement) {
    delete attributes.value;
    if (element.checked) attributes.checked = '';
    else delete attributes.checked;
  }
  if (element.matches(CONTROL)) {
    attributes['data-control'] = nameOf(element);
    attributes['data-label'] = labelOf(element).slice(0, LABEL_LENGTH);
  }
  return attributes;
}

/** Copies an element, without what lies below `limit`. An image or a formula leaves a space of its size. */
function copy(element: Element, limit: number): PictureNode {
  const { width, height } = element.getBoundingClientRect();
  if (!isPictureTag(element.localName))
    return ['span', { style: `display:inline-block;width:${width}px;height:${height}px` }];

  const attributes = attributesOf(element);
  const isFolded = element.matches('details:not([open])');
  const innerLimit = limit - element.scrollTop;
  const children: PictureNode[] = [];
  let isCut = false;
  for (const child of element.childNodes) {
    if (child instanceof Text) children.push(child.data);
    if (!(child instanceof Element) || (isFolded && child.localName !== 'summary')) continue;
    if (child.getBoundingClientRect().top > innerLimit) isCut = true;
    else children.push(copy(child, innerLimit));
  }
  // It keeps its height, and so the page keeps its scroll bar.
  if (isCut) attributes.style = `${attributes.style ?? ''};min-height:${height}px;align-content:start`;
  return [element.localName, attributes, ...children];
}

/** Null unless the page shows what a launch opens with: the Inbox, or the cockpit of the folder's first plan. */
function takePicture(shell: Element): Picture | null {
  const folder = useApp.getState().app?.folder;
  const { view, mode, dialog, isFinding, isSidebarOpen } = useView.getState();
  const { document: plan, pending } = usePlan.getState();
  const isFirstPlan = view === 'plan' && mode === 'cockpit' && plan?.path === folder?.firstPlan;
  const isBusy = dialog !== null || isFinding || isSidebarOpen || pending.length > 0;
  if (!folder || isBusy || !(isFirstPlan || view === 'inbox')) return null;

  // A launch scrolls to the first open item when that is below the first screen.
  const scrolled = scroller()?.scrollTop ?? 0;
  const firstOpen = isFirstPlan ? shell.querySelector('[data-open]')?.getBoundingClientRect() : undefined;
  const start = firstOpen && scrolled > 0 && firstOpen.bottom + scrolled > innerHeight ? firstOpen : null;
  return {
    view: isFirstPlan ? 'plan' : 'inbox',
    root: folder.root,
    path: folder.firstPlan ?? '',
    isScrolled: start !== null,
    sheets: [...document.styleSheets].flatMap(({ href }) => (href ? new URL(href).pathname : [])),
    tree: copy(shell, innerHeight + (start ? start.top + scrolled : 0)),
  };
}

/** Gives main a new picture whenever the page has changed and come to rest, and as the window closes. */
export function keepPictures(root: HTMLElement, keep: (json: string) => void): void {
  let timer: number | undefined;
  let last = '';

  function take(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    const picture = root.firstElementChild && takePicture(root.firstElementChild);
    const json = picture ? JSON.stringify(picture) : last;
    if (json !== last) keep((last = json));
  }

  function takeLater(): void {
    clearTimeout(timer);
    timer = window.setTimeout(take, STILL_MS);
  }

  new MutationObserver(takeLater).observe(root, { subtree: true, childList: true, characterData: true });
  usePlan.subscribe(takeLater);
  window.addEventListener('resize', takeLater);
  window.addEventListener('beforeunload', take);
  takeLater();
}
