import { Analytics } from '@mortise/core';
import {
  AsyncView,
  BagIcon,
  ButtonLink,
  EmptyState,
  Heading,
  Page,
  Skeleton,
  Stack,
} from '@mortise/design-system';
import { Connectivity } from '@mortise/http';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { Cart } from '@shop/d-cart';
import { useWords } from '@shop/words';
import { useEffect, type ReactNode } from 'react';
import { CartLine } from './cart-line.tsx';
import styles from './cart-screen.module.css';
import { CartSummary } from './cart-summary.tsx';
import { browsingRequested } from './intents.ts';
import { messages } from './messages.ts';

export default function CartScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const cart = useService(Cart);
  const analytics = useService(Analytics);
  const { isOnline } = useService(Connectivity);
  const toShop = useService(Router).link(browsingRequested());
  const { error, isRunning } = useWatch(cart.refresh);
  const value = {
    data: useWatch(cart.contents),
    error,
    isFetching: isRunning,
    isPaused: error?.kind === 'offline',
    refetch: () => cart.refresh.run(),
  };

  useEffect(() => analytics.track('cart.viewed'), [analytics]);
  useEffect(() => {
    // It asks on opening, even offline, and again each time that the connection returns.
    if (!isOnline.peek()) void cart.refresh.run();
    return isOnline.subscribe((online) => online && void cart.refresh.run());
  }, [cart, isOnline]);

  return (
    <Page>
      <Heading level={1}>{t('title')}</Heading>
      <AsyncView value={value} {...words} skeleton={<CartSkeleton />}>
        {(contents) =>
          contents?.lines.length ? (
            <div className={styles.columns}>
              <Stack as="ul" gap="lg">
                {contents.lines.map((line) => (
                  <CartLine key={line.product.slug} line={line} />
                ))}
              </Stack>
              <CartSummary {...contents} />
            </div>
          ) : (
            <EmptyState
              icon={<BagIcon />}
              title={t('empty')}
              description={t('emptyHint')}
              action={toShop && <ButtonLink {...toShop}>{t('browse')}</ButtonLink>}
            />
          )
        }
      </AsyncView>
    </Page>
  );
}

function CartSkeleton(): ReactNode {
  return (
    <div className={styles.columns}>
      <div className={styles.line}>
        <Skeleton ratio={4 / 5} />
        <Stack gap="sm">
          <Skeleton width="60%" />
          <Skeleton width="30%" />
        </Stack>
      </div>
      <Skeleton ratio={1} />
    </div>
  );
}
