import { Component, type ReactNode } from 'react';

interface Props {
  readonly fallback: ReactNode;
  readonly onError?: (error: unknown) => void;
  /** When this changes, the children get another try. */
  readonly resetOn?: unknown;
  readonly children: ReactNode;
}

/** Shows `fallback` in place of children that fail to render. */
export class ErrorBoundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(error);
  }

  override componentDidUpdate({ resetOn }: Props, { failed }: { failed: boolean }): void {
    if (failed && resetOn !== this.props.resetOn) this.setState({ failed: false });
  }

  override render(): ReactNode {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}
