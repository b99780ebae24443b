import { MessageSquareQuote } from 'lucide-react';
import { useEffect, useReducer, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useShallow } from 'zustand/react/shallow';
import { ItemField } from '../../items/parts/Composer';
import { typing } from '../../base/store/typing';
import { useView } from '../../base/store/view';
import { Button } from '../../base/ui';
import styles from './notes.module.css';
import { followSelection, forgetPassage, noteOnSelection, usePassage } from '../../base/store/selection';

const BUTTON = { width: 170, height: 40 };

/** The offer of a note beside a selection, and the notes on passages that are being typed. */
export function PassageNotes({ path }: { path: string }): ReactElement {
  const passage = usePassage();
  const isCovered = useView(({ dialog }) => dialog !== null);
  const [isDragging, setDragging] = useState(false);
  const open = typing.useAll(
    useShallow((all) => all.filter((typed) => typed.path === path && typed.purpose === 'comment')),
  );

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener('selectionchange', () => followSelection(path), { signal });
    document.addEventListener('selectstart', () => setDragging(document.body.matches(':active')), { signal });
    document.addEventListener('pointerup', () => setDragging(false), { signal });
    return () => {
      listening.abort();
      forgetPassage();
    };
  }, [path]);

  return (
    <>
      {passage && !isDragging && !isCovered && createPortal(<Offer range={passage.range} />, document.body)}
      {open.map(({ itemId }) => (
        <ItemField key={itemId} className={styles.typed} field={{ path, itemId, purpose: 'comment' }} />
      ))}
    </>
  );
}

function Offer({ range }: { range: Range }): ReactElement | null {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    addEventListener('scroll', redraw, true);
    return () => removeEventListener('scroll', redraw, true);
  }, []);
  const end = [...range.getClientRects()].findLast(({ width }) => width > 0);
  if (!end || end.bottom < 0 || end.top > innerHeight) return null;
  const position = {
    left: Math.max(8, Math.min(end.right - BUTTON.width / 2, innerWidth - BUTTON.width)),
    top: Math.min(end.bottom + 6, innerHeight - BUTTON.height),
  };
  return (
    <div className={styles.offer} style={position} onMouseDown={(event) => event.preventDefault()}>
      <Button size="small" icon={MessageSquareQuote} onClick={noteOnSelection}>
        Note on the selection
      </Button>
    </div>
  );
}
