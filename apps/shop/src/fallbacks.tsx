import { ButtonLink, EmptyState, ErrorState, SearchIcon } from '@mortise/design-system';
import { homeRoute } from '@shop/f-catalog';
import type { ReactNode } from 'react';

export function NotFound(): ReactNode {
  return (
    <EmptyState
      level={1}
      icon={<SearchIcon />}
      title="There is no such page"
      action={<ButtonLink href={homeRoute.to().href}>Browse the shop</ButtonLink>}
    />
  );
}

export function Failed(): ReactNode {
  return (
    <ErrorState
      level={1}
      title="Something went wrong"
      retryLabel="Reload"
      onRetry={() => location.reload()}
    />
  );
}
