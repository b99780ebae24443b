import { Copy } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { writeClipboard } from '../ui/clipboard';
import { Button } from '../ui/Button';
import { OnHover } from '../ui/OnHover';
import { toast } from '../ui/toast';
import styles from './blocks.module.css';
import { following } from './Link';
import { libraryHook } from './useLibrary';

/** Colouring runs on the page's own thread. */
const LONGEST_COLOURED = 20_000;
const PLAIN = ['', 'text', 'txt', 'plain', 'mermaid'];

const useHighlight = libraryHook(async () => (await import('./highlight')).highlight);

export function CodeBlock({ code, language }: { code: string; language: string }): ReactElement {
  const highlight = useHighlight(!PLAIN.includes(language) && code.length <= LONGEST_COLOURED);
  const drawn = useMemo(() => highlight?.(code, language) ?? code, [highlight, code, language]);
  const copy = (): Promise<void> => writeClipboard(code).then(() => toast('Code copied'));
  return (
    <div className={styles.code}>
      <pre>{drawn}</pre>
      <OnHover className={styles.copy}>
        <Button size="small" icon={Copy} label="Copy code" onClick={following(copy)} />
      </OnHover>
    </div>
  );
}
