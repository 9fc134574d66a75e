import type { ReactNode } from 'react';
import { Button } from '../actions/button.tsx';
import { AlertIcon } from '../icons/icons.tsx';
import { EmptyState, type EmptyStateProps } from './empty-state.tsx';

export interface ErrorStateProps extends Pick<EmptyStateProps, 'title' | 'description' | 'level'> {
  readonly retryLabel: string;
  readonly onRetry: () => unknown;
  readonly isRetrying?: boolean;
}

/** Announces a failure and offers another try. */
export function ErrorState({
  retryLabel,
  onRetry,
  isRetrying,
  ...message
}: ErrorStateProps): ReactNode {
  const retry = (
    <Button variant="secondary" isPending={isRetrying} onPress={() => onRetry()}>
      {retryLabel}
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState {...message} tone="danger" icon={<AlertIcon />} action={retry} />
    </div>
  );
}
