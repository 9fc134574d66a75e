import { ButtonLink, Card, EmptyState, Skeleton, Stack, Text } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { Router, useOptionalRoute } from '@mortise/router';
import type { HistoryPage } from '@shop/d-orders';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import { OrderRow } from './order-row.tsx';
import styles from './orders.module.css';
import { orderRoute, ordersRoute } from './routes.ts';

export function OrderList({ history }: { readonly history: HistoryPage }): ReactNode {
  const { ids, page, pageCount } = history;
  const t = useMessages(messages);
  const { link } = useService(Router);
  const openId = useOptionalRoute(orderRoute)?.id;
  const inAddress = (number: number): number | undefined => (number > 1 ? number : undefined);
  const toPage = (number: number, label: string): ReactNode => (
    <ButtonLink
      {...link(ordersRoute.to({ page: inAddress(number) }))}
      variant="secondary"
      size="sm"
    >
      {label}
    </ButtonLink>
  );

  if (ids.length === 0) return <EmptyState title={t('pastEnd')} action={toPage(1, t('back'))} />;
  return (
    <Stack>
      <Stack as="ul" gap="xs">
        {ids.map((id) => (
          <OrderRow key={id} id={id} page={inAddress(page)} isOpen={id === openId} />
        ))}
      </Stack>
      {pageCount > 1 && (
        <nav aria-label={t('pages')} className={styles.pages}>
          <div>{page > 1 && toPage(page - 1, t('newer'))}</div>
          <Text size="sm" tone="muted">
            {t('page', { page, pageCount })}
          </Text>
          <div>{page < pageCount && toPage(page + 1, t('older'))}</div>
        </nav>
      )}
    </Stack>
  );
}

export function OrderListSkeleton(): ReactNode {
  return (
    <Stack gap="xs">
      {[1, 2, 3].map((row) => (
        <Card key={row}>
          <Skeleton width="45%" />
          <Skeleton width="70%" />
        </Card>
      ))}
    </Stack>
  );
}
