/* global window, document, MutationObserver, requestAnimationFrame */

// Times are by the wall clock, so that they compare with those of the process that drives the page.
window.bench ??= {
  /** Resolves as soon as a change to the page has made `holds` true. */
  until(holds) {
    return new Promise((resolve) => {
      const check = () => holds() && resolve(observer.disconnect());
      const observer = new MutationObserver(check);
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      check();
    });
  },

  /** A task posted from a frame callback runs once that frame has been painted. */
  painted(inFrame) {
    return new Promise((resolve) => {
      requestAnimationFrame(() => {
        inFrame?.();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(Date.now());
        port2.postMessage(null);
      });
    });
  },

  async shown(selector, text = '') {
    await this.until(() => document.querySelector(selector)?.textContent.includes(text));
    return this.painted();
  },

  async changed(selector) {
    const before = document.querySelector(selector).textContent;
    await this.until(() => document.querySelector(selector).textContent !== before);
    return this.painted();
  },

  /** When a click on this control would first be taken: on the live page, or on the picture that a launch paints. */
  async usable(selector) {
    const inPicture = () =>
      window.shownPicture &&
      document.querySelector('#picture').shadowRoot.querySelector(`${selector}[data-control]`);
    await this.until(() => inPicture() || document.querySelector(selector));
    return this.painted();
  },

  /** When the live page shows it, with no picture in sight. */
  async live(selector) {
    const isCovered = () => document.querySelector('#picture')?.checkVisibility({ opacityProperty: true });
    await this.until(() => document.querySelector(selector) && !isCovered());
    return this.painted();
  },

  uncovered() {
    return this.until(() => !document.querySelector('#picture'));
  },

  next(type) {
    return new Promise((resolve) => {
      const settle = ({ timeStamp }) => resolve(Date.now() - (performance.now() - timeStamp));
      window.addEventListener(type, settle, { capture: true, once: true });
    });
  },

  centreOf(selector) {
    const element = document.querySelector(selector);
    element.scrollIntoView({ block: 'center' });
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  },

  /** For the next click on a checkbox: when it came, and whether the very next frame showed it. */
  async tick(selector) {
    const before = document.querySelector(selector).checked;
    const clicked = await this.next('click');
    let inNextFrame;
    const painted = await this.painted(
      () => (inNextFrame = document.querySelector(selector).checked !== before),
    );
    return { clicked, painted, inNextFrame };
  },

  selectAll() {
    document.activeElement.select();
  },

  /** For the next key in the search field: how long until its results are in the page. */
  async keyToResults() {
    const typed = await this.next('input');
    const isBusy = () => document.querySelector('[aria-busy=true]');
    await this.until(isBusy);
    await this.until(() => !isBusy());
    return Date.now() - typed;
  },

  async isIndexed() {
    const { value } = JSON.parse(await window.plandeck.call('archive.list', null));
    return value.indexed === value.plans.length;
  },

  async areFoldersRead(today) {
    const { value } = JSON.parse(await window.plandeck.call('folders.counts', { today }));
    return Object.values(value).every(({ isRead }) => isRead);
  },

  /** Changes to the page over so many milliseconds, and animations still running after them. */
  async redraws(milliseconds) {
    let count = 0;
    const observer = new MutationObserver(() => count++);
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    observer.disconnect();
    return count + document.getAnimations().filter(({ playState }) => playState === 'running').length;
  },
};
