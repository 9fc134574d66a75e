import {
  ButtonLink,
  EmptyState,
  ErrorState,
  LoadingState,
  SearchIcon,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, type FailedProps } from '@mortise/react';
import { Router } from '@mortise/router';
import { homeRoute } from '@shop/f-catalog';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import en from './messages/en.ts';

export function Splash(): ReactNode {
  return <LoadingState label={useMessages(messages)('loading')} />;
}

export function NotFound(): ReactNode {
  const t = useMessages(messages);
  const { link } = useService(Router);
  return (
    <EmptyState
      level={1}
      icon={<SearchIcon />}
      title={t('notFound')}
      action={<ButtonLink {...link(homeRoute.to())}>{t('browse')}</ButtonLink>}
    />
  );
}

export function Failed({ retry }: FailedProps): ReactNode {
  const t = useMessages(messages);
  return <ErrorState level={1} title={t('failed')} retryLabel={t('retry')} onRetry={retry} />;
}

/** With no app there is no language either. */
export function FailedToStart({ retry }: FailedProps): ReactNode {
  return <ErrorState level={1} title={en.failed} retryLabel={en.retry} onRetry={retry} />;
}
