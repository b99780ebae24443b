import { Bug } from 'lucide-react';
import { Component, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../../../shared/errors';
import { Button, EmptyState, Notice, toast } from './index';

interface Props {
  /** When this changes, the children get another try. */
  resetKey?: unknown;
  /** What a small part of the window is called, such as "This task". Its failure is one line, not a whole view. */
  part?: string;
  /** A way to somewhere that works. */
  back?: { label: string; run(): void };
  /** For a dialog, which has no place of its own: it is closed, and a toast gives the error. */
  close?(): void;
  children: ReactNode;
}

/** Keeps a failure to the part that threw. Typing is kept outside the components, so none is lost. */
export class ErrorBoundary extends Component<Props, { problem: string | null }> {
  override state: { problem: string | null } = { problem: null };

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    if (!this.props.close) return;
    this.props.close();
    toast(`That could not be shown: ${messageOf(error)}`, { tone: 'error' });
  }

  override componentDidUpdate({ resetKey }: Props, before: { problem: string | null }): void {
    // A failure that came with the new key is not tried again at once.
    if (before.problem !== null && resetKey !== this.props.resetKey) this.retry();
  }

  readonly retry = (): void => this.setState({ problem: null });

  override render(): ReactNode {
    const { problem } = this.state;
    if (problem === null) return this.props.children;
    return this.props.close ? null : <Failure {...this.props} problem={problem} retry={this.retry} />;
  }
}

function Failure({ part, back, problem, retry }: Props & { problem: string; retry(): void }): ReactElement {
  const size = part ? 'small' : 'medium';
  const ways = (
    <>
      {back && (
        <Button size={size} variant={part ? 'secondary' : 'primary'} onClick={back.run}>
          {back.label}
        </Button>
      )}
      <Button size={size} onClick={retry}>
        Try again
      </Button>
    </>
  );
  if (part) {
    return (
      <Notice tone="danger" icon={Bug} actions={ways}>
        {part} could not be shown: {problem}
      </Notice>
    );
  }
  const reload = <Button onClick={() => location.reload()}>Reload</Button>;
  return (
    <EmptyState
      icon={Bug}
      title="This could not be shown"
      actions={
        <>
          {ways}
          {reload}
        </>
      }
    >
      <p role="alert">{problem}</p>
      <p>Your files and your typing are as they were.</p>
    </EmptyState>
  );
}
