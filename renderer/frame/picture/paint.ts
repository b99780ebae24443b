// A bundle of its own, which main puts in the page. It runs before any of the app has loaded, so it must stay tiny.
import {
  HELD_APP_ID,
  PICTURE_DATA_ID,
  SVG_TAG,
  type PictureInPage,
  type PictureNode,
} from '../../../shared/picture';
import type { PictureClick, ShownPicture } from './types';

/** Nobody reacts sooner than this, so a click or a key that comes this soon after the change was meant for the picture. */
const REACTION_MS = 300;
/** A hidden window gets no frames. */
const NO_FRAME_MS = 1_500;
const OWN_STYLES = `
  :host { position: fixed; inset: 0; z-index: 1000; background: var(--surface); user-select: none; }
  a { text-decoration-line: underline; cursor: pointer; }
  [data-clicked]:not(input) { outline: 2px solid var(--accent-text); outline-offset: -2px; }`;

function build(node: PictureNode): Node {
  if (typeof node === 'string') return document.createTextNode(node);
  const [tag, attributes, ...children] = node;
  const element = SVG_TAG.test(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    // The page's policy forbids a style attribute.
    if (name === 'style') element.style.cssText = value;
    else element.setAttribute(name, value);
  }
  element.append(...children.map(build));
  return element;
}

function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** The picture stands in a shadow tree, where the app's own queries do not find it. */
function paint({ picture, css, theme }: PictureInPage, host: HTMLElement): ShadowRoot {
  const shadow = host.attachShadow({ mode: 'open' });
  const sheets = css.map(sheetOf);
  document.documentElement.dataset.theme = theme;
  document.adoptedStyleSheets = sheets;
  shadow.adoptedStyleSheets = [sheetOf(OWN_STYLES), ...sheets];
  shadow.append(build(picture.tree));
  host.id = 'picture';
  host.ariaHidden = 'true';
  document.body.append(host);
  if (picture.isScrolled) shadow.querySelector('[data-open]')?.scrollIntoView({ block: 'start' });
  return shadow;
}

/** Notes the clicks on the picture. It writes nothing: the app later finds each control by its name. */
function takeClicks(host: HTMLElement, shadow: ShadowRoot): ShownPicture['lift'] {
  const clicked = new Map<Element, PictureClick>();
  const listening = new AbortController();
  const options = { capture: true, passive: false, signal: listening.signal };
  let handOver = (): void => {};
  let isPressed = false;

  shadow.addEventListener('click', (event) => {
    event.stopPropagation();
    const control = (event.target as Element).closest<HTMLElement>('[data-control]');
    const isBox = control?.matches('[type=checkbox]');
    const isRepeat = (event as MouseEvent).detail > 1;
    if (!isBox || isRepeat) event.preventDefault();
    if (!control || isRepeat) return;
    const { control: name = '', label = '' } = control.dataset;
    // A box that is clicked again is as it was.
    if (!(isBox && clicked.delete(control))) clicked.set(control, { name, label });
    control.dataset.clicked = '';
    handOver();
  });
  // A key would act on the live page, which the user has not seen. The picture holds one screen, so it cannot scroll.
  for (const type of ['keydown', 'wheel', 'contextmenu'])
    window.addEventListener(
      type,
      (event) => {
        event.stopImmediatePropagation();
        const { ctrlKey, metaKey, altKey } = event as KeyboardEvent;
        if (!ctrlKey && !metaKey && !altKey) event.preventDefault();
      },
      options,
    );
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'])
    window.addEventListener(type, () => (isPressed = type === 'pointerdown'), options);
  // Closing now would lose a click. A second try closes the window all the same.
  window.addEventListener('beforeunload', (event) => clicked.size > 0 && event.preventDefault(), {
    ...options,
    once: true,
  });

  function remove(): void {
    if (isPressed) return void setTimeout(remove, REACTION_MS);
    listening.abort();
    host.remove();
    document.adoptedStyleSheets = [];
  }

  return (take) => {
    handOver = () => {
      take([...clicked.values()]);
      clicked.clear();
    };
    handOver();
    host.style.opacity = '0';
    setTimeout(remove, REACTION_MS);
  };
}

/** A template that has been emptied adds nothing, so this may run twice. */
function loadApp(): void {
  const held = document.querySelector<HTMLTemplateElement>(`#${HELD_APP_ID}`);
  if (held) document.head.append(document.importNode(held.content, true));
  held?.remove();
}

// The app loads whatever becomes of the picture.
requestAnimationFrame(() => setTimeout(loadApp));
setTimeout(loadApp, NO_FRAME_MS);

const source = document.getElementById(PICTURE_DATA_ID);
const data: PictureInPage = JSON.parse(source?.textContent ?? '');
source?.remove();
const host = document.createElement('div');
const shadow = paint(data, host);
window.shownPicture = {
  view: data.picture.view,
  firstItem: shadow.querySelector<HTMLElement>('[data-seen]'),
  lift: takeClicks(host, shadow),
};
