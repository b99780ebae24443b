import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { stopProps } from '../../base/keys/stops';
import { classes } from '../../base/ui';
import styles from './ChangesView.module.css';
import { isChanged, type Part, type DiffLine } from './compare';

const ELEMENTS = { same: Fragment, added: 'ins', removed: 'del' } as const;
const LEAD = /^(?:(#{1,6}) +|(\s*)(?:([-*+]) +)?)/;

/** Draws a line's boxes and bold, unless those marks are what changed. */
function drawn(parts: Part[], isWhole: boolean): ReactNode[] {
  let isBold = false;
  return parts.map(({ change, text }, index) => {
    const boxed = index < 3 ? text.replace(/^\[ \]/, '☐').replace(/^\[x\]/i, '☑') : text;
    const pieces = change === 'same' || isWhole ? boxed.split('**') : [boxed];
    const children = pieces.map((piece, i) => {
      if (i > 0) isBold = !isBold;
      return isBold ? <strong key={i}>{piece}</strong> : piece;
    });
    return createElement(ELEMENTS[change], { key: index }, children);
  });
}

export function ChangedLine({ row, isCode }: { row: DiffLine; isCode: boolean }): ReactElement {
  const [first, ...rest] = row.parts as [Part, ...Part[]];
  const [lead = '', hashes, indent = '', bullet] =
    (first.change === row.change && LEAD.exec(first.text)) || [];
  const parts = [{ ...first, text: first.text.slice(lead.length) }, ...rest];
  const hasBox = /^\[[ x]\]/i.test(parts.map(({ text }) => text).join(''));
  const isTouched = isChanged(row);
  return (
    <div
      {...(isTouched && stopProps)}
      className={classes(
        styles.line,
        isTouched && styles[row.change],
        isCode ? styles.code : hashes && (hashes.length <= 2 ? styles.heading : styles.subheading),
      )}
      dir="auto"
    >
      {isCode ? (
        row.parts.map(({ change, text }, key) => createElement(ELEMENTS[change], { key }, text))
      ) : (
        <>
          {indent.replaceAll(' ', '  ')}
          {bullet && !hasBox && '• '}
          {drawn(parts, row.change !== 'same')}
        </>
      )}
    </div>
  );
}
