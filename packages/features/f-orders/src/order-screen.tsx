import {
  AsyncView,
  Card,
  EmptyState,
  Heading,
  SearchIcon,
  Skeleton,
  Stack,
  Text,
} from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { useRoute } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { Orders, type Order } from '@shop/d-orders';
import { useWords } from '@shop/words';
import { useRef, type ReactNode } from 'react';
import { Cancellation } from './cancellation.tsx';
import { Handover } from './handover.tsx';
import { messages } from './messages.ts';
import styles from './orders.module.css';
import { Receipt } from './receipt.tsx';
import { orderRoute } from './routes.ts';
import { Timeline } from './timeline.tsx';

function OrderCard({ order }: { readonly order: Order }): ReactNode {
  const t = useMessages(messages);
  const { date } = useLocale();
  const heading = useRef<HTMLHeadingElement>(null);
  return (
    <Card as="article" className={styles.order}>
      <Stack gap="2xs">
        <Heading level={2} ref={heading} tabIndex={-1}>
          {t('order', { number: order.number })}
        </Heading>
        <Text size="sm" tone="muted">
          {date(new Date(order.placedAt), { dateStyle: 'long', timeStyle: 'short' })}
        </Text>
      </Stack>
      <Timeline order={order} />
      <Receipt order={order} />
      <Handover order={order} />
      <Cancellation order={order} focusAfter={heading} />
    </Card>
  );
}

const skeleton = (
  <Card>
    <Skeleton width="40%" />
    <Skeleton ratio={4} />
    <Skeleton />
    <Skeleton width="70%" />
  </Card>
);

export default function OrderScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const { id } = useRoute(orderRoute);
  const orders = useService(Orders);
  const details = useQuery(orders.details(id));
  // An order that the list has brought shows at once, while it is asked for again.
  const order = useWatch(orders.order(id));

  if (details.error?.kind === 'status' && details.error.status === 404) {
    return (
      <EmptyState icon={<SearchIcon />} title={t('notFound')} description={t('notFoundHint')} />
    );
  }
  return (
    <AsyncView value={{ ...details, data: order }} {...words} skeleton={skeleton}>
      {(shown) => <OrderCard order={shown} />}
    </AsyncView>
  );
}
