import { CircleAlert, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { asideProps } from '../keys/focus';
import { Button } from './Button';
import { Kbd } from './Kbd';
import { useToasts, type Toast } from './toast';
import styles from './Toaster.module.css';

const SHOWN_MS = 5000;

export function Toaster(): ReactElement {
  const { info, error, announcement } = useToasts();
  return (
    <div {...asideProps} className={styles.toaster}>
      <div aria-live="assertive">{error && <ToastView toast={error} />}</div>
      <div aria-live="polite">{info && <ToastView toast={info} />}</div>
      <div aria-live="polite" className="visually-hidden">
        {announcement}
      </div>
    </div>
  );
}

function dismiss({ tone = 'info' }: Toast): void {
  useToasts.setState({ [tone]: null });
}

function ToastView({ toast }: { toast: Toast }): ReactElement {
  const { message, tone, action } = toast;
  const [isHeld, setHeld] = useState(false);
  const isError = tone === 'error';

  useEffect(() => {
    if (isError || isHeld) return;
    const timer = setTimeout(() => dismiss(toast), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast, isError, isHeld]);

  return (
    <div
      className={styles.toast}
      role={isError ? 'alert' : undefined}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      {isError && <CircleAlert aria-hidden />}
      <span className={styles.message} dir="auto">
        {message}
      </span>
      {action && (
        <Button
          size="small"
          label={action.label}
          onClick={() => {
            dismiss(toast);
            action.run();
          }}
        >
          {action.label}
          {action.keys && <Kbd>{action.keys}</Kbd>}
        </Button>
      )}
      <Button size="small" icon={X} label="Dismiss" onClick={() => dismiss(toast)} />
    </div>
  );
}
