import {
  AsyncView,
  Badge,
  ButtonLink,
  ChevronBackIcon,
  EmptyState,
  Heading,
  ListDetail,
  Page,
  ReceiptIcon,
  Stack,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router, useOutlet, useRoute } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { Orders } from '@shop/d-orders';
import { useWords } from '@shop/words';
import type { ReactNode } from 'react';
import { browsingRequested } from './intents.ts';
import { messages } from './messages.ts';
import { OrderList, OrderListSkeleton } from './order-list.tsx';
import { ordersRoute } from './routes.ts';

/** Watching is what keeps the subscription open. */
function LiveBadge(): ReactNode {
  const t = useMessages(messages);
  const status = useWatch(useService(Orders).live);
  const tone = status === 'live' ? 'positive' : status === 'connecting' ? 'neutral' : 'warning';
  return <Badge tone={tone}>{t(status)}</Badge>;
}

export default function OrdersScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const { link } = useService(Router);
  const { page } = useRoute(ordersRoute);
  const history = useQuery(useService(Orders).history(page ?? 1), { keepPrevious: true });
  const detail = useOutlet();
  const toShop = link(browsingRequested());
  const hasNone = history.data?.total === 0;

  const list = (
    <AsyncView
      value={history}
      {...words}
      skeleton={<OrderListSkeleton />}
      isEmpty={({ total }) => total === 0}
      empty={
        <EmptyState
          icon={<ReceiptIcon />}
          title={t('empty')}
          description={t('emptyHint')}
          action={toShop && <ButtonLink {...toShop}>{t('browse')}</ButtonLink>}
        />
      }
    >
      {(shown) => <OrderList history={shown} />}
    </AsyncView>
  );

  return (
    <Page>
      <Stack direction="row" justify="space-between">
        <Heading level={1}>{t('title')}</Heading>
        <LiveBadge />
      </Stack>
      {hasNone && !detail ? (
        list
      ) : (
        <ListDetail
          list={list}
          listLabel={t('history')}
          detail={detail}
          detailLabel={t('details')}
          placeholder={
            history.data && (
              <EmptyState
                icon={<ReceiptIcon />}
                tone="neutral"
                title={t('choose')}
                description={t('chooseHint')}
              />
            )
          }
          back={
            <ButtonLink
              {...link(ordersRoute.to({ page }))}
              variant="quiet"
              size="sm"
              icon={<ChevronBackIcon />}
            >
              {t('back')}
            </ButtonLink>
          }
        />
      )}
    </Page>
  );
}
