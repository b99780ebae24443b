import { useId, type ReactElement } from 'react';
import type { AppState, Settings } from '../../../shared/api/shell';
import { SlackSettings } from '../../items/draft/slack/SlackSettings';
import { updateSettings, useApp } from '../../base/store/app';
import { closeDialog } from '../../base/store/view';
import { Dialog, Select } from '../../base/ui';
import styles from './SettingsDialog.module.css';

const SWITCHES = [
  {
    name: 'alwaysOnTop',
    label: 'Keep on top',
    text: 'For a narrow window docked beside your terminal.',
    isOffered: (app: AppState) => app.canKeepOnTop,
  },
  {
    name: 'notify',
    label: 'Notify me',
    text: 'A notification and a badge when a decision or a draft arrives.',
    isOffered: (app: AppState) => app.door === 'desktop',
  },
  {
    name: 'polling',
    label: 'Poll for changes',
    text: 'For network drives and WSL, where changes are not announced.',
    isOffered: () => true,
  },
] as const;

export function SettingsDialog(): ReactElement | null {
  const id = useId();
  const app = useApp((state) => state.app);
  if (!app) return null;
  const { settings, version } = app;
  return (
    <Dialog title="Settings" description={`Plandeck ${version}`} onClose={closeDialog}>
      <div className={styles.row}>
        <label htmlFor={id}>Theme</label>
        <Select
          id={id}
          className={styles.theme}
          value={settings.theme}
          onChange={(event) => updateSettings({ theme: event.target.value as Settings['theme'] })}
        >
          <option value="system">System</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </Select>
      </div>
      {SWITCHES.filter(({ isOffered }) => isOffered(app)).map(({ name, label, text }) => (
        <div key={name} className={styles.row}>
          <div>
            <label htmlFor={id + name}>{label}</label>
            <p id={`${id + name}-text`}>{text}</p>
          </div>
          <input
            id={id + name}
            className={styles.switch}
            type="checkbox"
            role="switch"
            aria-describedby={`${id + name}-text`}
            checked={settings[name]}
            onChange={(event) => updateSettings({ [name]: event.target.checked })}
          />
        </div>
      ))}
      <div className={styles.slack}>
        <h3>Slack</h3>
        <SlackSettings />
      </div>
    </Dialog>
  );
}
