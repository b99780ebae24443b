import { ChevronDown, ChevronUp, TextSearch, X } from 'lucide-react';
import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import { scroller } from '../../base/keys/stops';
import { unfold } from '../../base/keys/reveal';
import { useView } from '../../base/store/view';
import { Button } from '../../base/ui';
import { repeatProps } from '../../base/ui/secondClick';
import styles from './FindBar.module.css';
import { findRanges } from './matches';

function search(query: string): Range[] {
  const root = scroller();
  return root ? findRanges(root, query) : [];
}

function goTo(range: Range | undefined): void {
  const element = range?.startContainer.parentElement;
  if (!range || !element) return;
  unfold(element);
  element.scrollIntoView({ block: 'nearest' });
  // The element may be taller than the window.
  element.closest('[data-scroller]')?.scrollBy({ top: range.getBoundingClientRect().top - innerHeight / 2 });
}

export function FindBar(): ReactElement {
  const [query, setQuery] = useState('');
  const [ranges, setRanges] = useState<Range[]>([]);
  const [position, setPosition] = useState(0);
  const index = Math.min(position, ranges.length - 1);
  const current = ranges[index];

  // A rewrite or another view changes the matches, but does not move the page.
  useEffect(() => {
    const observer = new MutationObserver((changes) => {
      if (changes.some(({ target }) => !target.parentElement?.closest('search'))) setRanges(search(query));
    });
    const main = document.querySelector('main');
    if (main) observer.observe(main, { subtree: true, childList: true, characterData: true });
    return () => observer.disconnect();
  }, [query]);

  useEffect(() => {
    CSS.highlights.set('found', new Highlight(...ranges));
    if (current) CSS.highlights.set('found-current', new Highlight(current));
    return () => CSS.highlights.clear();
  }, [ranges, current]);

  function type(text: string): void {
    const found = search(text);
    setQuery(text);
    setRanges(found);
    setPosition(0);
    goTo(found[0]);
  }

  function step(by: number): void {
    const next = (index + by + ranges.length) % ranges.length || 0;
    setPosition(next);
    goTo(ranges[next]);
  }

  /** Leaves the focus on the item that was found, ready for its keys. */
  function close(): void {
    current?.startContainer.parentElement
      ?.closest<HTMLElement>('[data-stop], [data-scroller]')
      ?.focus({ preventScroll: true });
    useView.setState({ isFinding: false });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter') step(event.shiftKey ? -1 : 1);
    if (event.key === 'Escape') close();
  }

  return (
    <search className={styles.bar}>
      <TextSearch aria-hidden />
      <input
        data-find
        dir="auto"
        aria-label="Find in this plan"
        placeholder="Find in this plan"
        value={query}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        autoFocus
      />
      <span className={styles.count} role="status">
        {query.trim() && (current ? `${index + 1} of ${ranges.length}` : 'No matches')}
      </span>
      <Button
        {...repeatProps}
        icon={ChevronUp}
        label="Previous match"
        disabled={!current}
        onClick={() => step(-1)}
      />
      <Button
        {...repeatProps}
        icon={ChevronDown}
        label="Next match"
        disabled={!current}
        onClick={() => step(1)}
      />
      <Button icon={X} label="Close find" onClick={close} />
    </search>
  );
}
