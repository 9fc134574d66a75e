import { useMessages } from '@mortise/i18n/react';
import { describeFailure, type AnyFailure } from './describe-failure.ts';
import { messages } from './messages.ts';

export interface Words {
  readonly labels: Readonly<
    Record<'loading' | 'failed' | 'retry' | 'refreshing' | 'stale' | 'offline', string>
  >;
  readonly describeError: (failure: AnyFailure) => string;
  /** For a `Form` whose fields are plain text. */
  readonly describeIssue: (issue: object) => string;
}

/** The words of a value that is loading or has failed. Spread them on an `AsyncView`. */
export function useWords(): Words {
  const t = useMessages(messages);
  return {
    labels: {
      loading: t('loading'),
      failed: t('failed'),
      retry: t('retry'),
      refreshing: t('refreshing'),
      stale: t('stale'),
      offline: t('offline'),
    },
    describeError: (failure) => describeFailure(t, failure),
    describeIssue: (issue) =>
      t('code' in issue && issue.code === 'too_big' ? 'tooLong' : 'required'),
  };
}
