import { ShieldQuestion } from 'lucide-react';
import type { ReactElement } from 'react';
import { titleOfAgent } from '../../shared/api/presence';
import { usePresence } from '../base/presence/store';
import { Notice } from '../base/ui';
import styles from './AgentNotices.module.css';
import { ReviewNotices } from './review/ReviewNotices';
import { useReviews } from './review/store';
import { ConnectionNotices } from './setup/ConnectionNotices';

/** Plandeck never answers a permission prompt, so this has no button. */
function PermissionNotice(): ReactElement | null {
  const asking = usePresence(({ agents }) => agents.find(({ state }) => state === 'permission'));
  const isReviewing = useReviews(({ held }) => held.length > 0);
  if (!asking || isReviewing) return null;
  return (
    <Notice tone="warning" icon={ShieldQuestion}>
      {titleOfAgent(asking.name)} asks for permission{asking.tool && ` to use ${asking.tool}`}. Answer in its
      own window.
    </Notice>
  );
}

/** Keeps the toasts above the notices, whose buttons they would cover. */
function liftToasts(notices: HTMLDivElement): () => void {
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() => style.setProperty('--toast-lift', `${notices.offsetHeight}px`));
  observer.observe(notices);
  return () => {
    observer.disconnect();
    style.removeProperty('--toast-lift');
  };
}

/** Notices of what agents need besides answers. They stand below every view, so a new one moves nothing. */
export function AgentNotices(): ReactElement {
  return (
    <div className={styles.notices} ref={liftToasts}>
      <ReviewNotices />
      <PermissionNotice />
      <ConnectionNotices />
    </div>
  );
}
