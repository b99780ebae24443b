import { Bug } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../../shared/errors';
import { Button, EmptyState } from './index';

interface Props {
  /** When this changes, the children get another try. */
  resetKey?: string;
  children: ReactNode;
}

export class ErrorBoundary extends Component<Props, { problem: string | null }> {
  override state = { problem: null };

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override componentDidUpdate({ resetKey }: Props): void {
    if (this.state.problem !== null && resetKey !== this.props.resetKey) this.setState({ problem: null });
  }

  override render(): ReactNode {
    if (this.state.problem === null) return this.props.children;
    return (
      <EmptyState
        icon={Bug}
        title="This could not be shown"
        actions={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        <p role="alert">{this.state.problem}</p>
        <p>Your files are as they were.</p>
      </EmptyState>
    );
  }
}
