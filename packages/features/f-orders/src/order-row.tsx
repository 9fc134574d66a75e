import { Badge, Card, Image, Link, Stack, Text, type Tone } from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { Orders, type OrderStatus } from '@shop/d-orders';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import styles from './orders.module.css';
import { orderRoute } from './routes.ts';

const tones: Record<OrderStatus, Tone> = {
  placed: 'accent',
  packed: 'accent',
  shipped: 'warning',
  ready: 'warning',
  completed: 'positive',
  cancelled: 'neutral',
};

interface OrderRowProps {
  readonly id: string;
  readonly page: number | undefined;
  readonly isOpen: boolean;
}

/** It watches its own order, so a change renders no other row. */
export function OrderRow({ id, page, isOpen }: OrderRowProps): ReactNode {
  const t = useMessages(messages);
  const { date, money } = useLocale();
  const { link } = useService(Router);
  const order = useWatch(useService(Orders).order(id));
  if (!order) return null;

  return (
    <Card as="li" className={styles.row}>
      <Image src={order.lines[0]?.image} alt="" className={styles.picture} />
      <Stack gap="2xs">
        <Stack direction="row" justify="space-between" gap="2xs">
          <Link
            {...link(orderRoute.to({ id, page }))}
            coversCard
            aria-current={isOpen || undefined}
          >
            <Text as="span" variant="strong">
              {t('order', { number: order.number })}
            </Text>
          </Link>
          <Badge tone={tones[order.status]}>{t(order.status)}</Badge>
        </Stack>
        <Stack direction="row" justify="space-between" gap="2xs">
          <Text size="sm" tone="muted">
            {date(new Date(order.placedAt))}
          </Text>
          <Text size="sm">{money(order.total)}</Text>
        </Stack>
      </Stack>
    </Card>
  );
}
