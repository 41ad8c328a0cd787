import { Component, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { modelStore } from '../state/model.ts';

interface Props {
  /** The subject of "… could not be shown". */
  what: string;
  children: ReactNode;
}

/** Keeps a fault in one part from taking the page, and the model, with it. It tries again after an edit. */
export class ErrorBoundary extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};
  private unsubscribe?: () => void;
  private readonly retry = () => this.state.error && this.setState({ error: undefined });

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override componentDidMount() {
    this.unsubscribe = modelStore.subscribe(this.retry);
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <div className="fault" role="alert">
        <h2>{this.props.what} could not be shown</h2>
        <p>Your model is unharmed. The cause: {this.state.error.message}</p>
        <Button onClick={this.retry}>Try again</Button>
      </div>
    );
  }
}
