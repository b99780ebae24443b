import { memo, useMemo, type ReactElement } from 'react';
import styles from './SourceView.module.css';

const BLOCK_LINES = 200;

/** Past this, a row for each line costs more than its number is worth. */
const MOST_NUMBERED_LINES = 20_000;

/** The file's text, read-only. It is drawn in blocks, and only those on screen are laid out. */
export function SourceView({ text }: { text: string }): ReactElement {
  const lines = useMemo(() => text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/), [text]);
  const blocks = Array.from(
    { length: Math.ceil(lines.length / BLOCK_LINES) },
    (_, index) => index * BLOCK_LINES,
  );
  return (
    <div className={styles.source}>
      {blocks.map((start) => (
        <Block
          key={start}
          text={lines.slice(start, start + BLOCK_LINES).join('\n')}
          firstLine={start + 1}
          isNumbered={lines.length <= MOST_NUMBERED_LINES}
        />
      ))}
    </div>
  );
}

interface BlockProps {
  text: string;
  firstLine: number;
  isNumbered: boolean;
}

const Block = memo(function Block({ text, firstLine, isNumbered }: BlockProps) {
  return (
    <div className={styles.block}>
      {(isNumbered ? text.split('\n') : [text]).map((line, index) => (
        <div key={index} className={styles.line} data-line={firstLine + index}>
          {line || '\n'}
        </div>
      ))}
    </div>
  );
});
