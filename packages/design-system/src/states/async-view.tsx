import type { ReactNode } from 'react';
import { Button } from '../actions/button.tsx';
import { ErrorState } from './error-state.tsx';
import { LoadingState } from './loading-state.tsx';
import { Notice } from './notice.tsx';
import { Spinner } from './spinner.tsx';
import styles from './states.module.css';

/** A value that arrives later. A TanStack Query result fits as it is. */
export interface AsyncValue<Data, Failure = unknown> {
  /** `undefined` until the first success. */
  readonly data: Data | undefined;
  readonly error: Failure | null | undefined;
  readonly isFetching: boolean;
  /** Waiting for a connection. */
  readonly isPaused?: boolean;
  readonly refetch: () => unknown;
}

/** The words of an `AsyncView`. */
export interface AsyncLabels {
  readonly loading: string;
  /** The title when there is nothing to show: "We could not load this". */
  readonly failed: string;
  readonly retry: string;
  readonly refreshing: string;
  /** Above old data: "This may be out of date". */
  readonly stale: string;
  /** Replaces `failed` and `stale` while the value is paused. */
  readonly offline?: string;
}

export interface AsyncViewProps<Data, Failure = unknown> {
  readonly value: AsyncValue<Data, Failure>;
  readonly labels: AsyncLabels;
  /** Shown in place of the spinner during the first load. */
  readonly skeleton?: ReactNode;
  /** Shown in place of the children when `isEmpty` holds. */
  readonly empty?: ReactNode;
  /** By default, whether the data is an empty array. */
  readonly isEmpty?: (data: Data) => boolean;
  /** Explains a failure under the title. An error's own message is never shown. */
  readonly describeError?: (error: Failure) => ReactNode;
  readonly children: (data: Data) => ReactNode;
}

/**
 * Renders a value while it loads, fails, is empty or is ready. Once there is data it stays mounted,
 * with a word of warning during a refresh and after a failed one.
 *
 * @example
 * <AsyncView value={orders} labels={labels} empty={<EmptyState title="No orders yet" />}>
 *   {(orders) => <OrderList orders={orders} />}
 * </AsyncView>
 */
export function AsyncView<Data, Failure = unknown>({
  value,
  labels,
  skeleton,
  empty,
  isEmpty = isEmptyArray,
  describeError,
  children,
}: AsyncViewProps<Data, Failure>): ReactNode {
  const { data, error, isFetching, isPaused } = value;
  const hasProblem = error != null || isPaused;
  const offline = isPaused ? labels.offline : undefined;
  const retry = (): unknown => value.refetch();

  if (data === undefined) {
    if (!hasProblem) return <LoadingState label={labels.loading}>{skeleton}</LoadingState>;
    return (
      <ErrorState
        title={offline ?? labels.failed}
        description={error != null && describeError?.(error)}
        retryLabel={labels.retry}
        onRetry={retry}
        isRetrying={isFetching}
      />
    );
  }

  return (
    <div className={styles.ready}>
      {hasProblem && (
        <Notice
          tone="warning"
          action={
            <Button variant="secondary" size="sm" isPending={isFetching} onPress={retry}>
              {labels.retry}
            </Button>
          }
        >
          {offline ?? labels.stale}
        </Notice>
      )}
      {/* Always present: a live region is only heard if it exists before its text does. */}
      <output className={styles.refreshing}>
        {isFetching && !hasProblem && (
          <span>
            <Spinner /> {labels.refreshing}
          </span>
        )}
      </output>
      {empty !== undefined && isEmpty(data) ? empty : children(data)}
    </div>
  );
}

function isEmptyArray(data: unknown): boolean {
  return Array.isArray(data) && data.length === 0;
}
