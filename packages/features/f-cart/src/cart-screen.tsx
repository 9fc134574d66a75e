import { Money } from '@mortise/core';
import {
  AsyncView,
  BagIcon,
  ButtonLink,
  EmptyState,
  Heading,
  Page,
  Stack,
  Text,
  type AsyncLabels,
} from '@mortise/design-system';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { Cart } from '@shop/d-cart';
import { useEffect, type ReactNode } from 'react';
import { CartLine } from './cart-line.tsx';
import { browsingRequested } from './intents.ts';

const labels: AsyncLabels = {
  loading: 'Loading your cart',
  failed: 'We could not load your cart',
  retry: 'Try again',
  refreshing: 'Updating',
  stale: 'Your cart may be out of date.',
};

export default function CartScreen(): ReactNode {
  const cart = useService(Cart);
  useEffect(() => void cart.refresh.run(), [cart]);
  const { error, isRunning: isFetching } = useWatch(cart.refresh);
  const value = { data: useWatch(cart.contents), error, isFetching, refetch: cart.refresh.run };
  const shopHref = useService(Router).hrefOf(browsingRequested());

  return (
    <Page width="narrow">
      <Heading level={1}>Your cart</Heading>
      <AsyncView value={value} labels={labels} describeError={(failure) => failure.message}>
        {(contents) =>
          contents?.lines.length ? (
            <Stack gap="lg">
              <Stack as="ul" gap="lg">
                {contents.lines.map((line) => (
                  <CartLine key={line.product.slug} line={line} />
                ))}
              </Stack>
              <Stack as="dl" direction="row" justify="space-between">
                <Text as="dt" size="lg">
                  Subtotal
                </Text>
                <Text as="dd" size="lg" variant="strong">
                  {Money.format(contents.subtotal, 'en')}
                </Text>
              </Stack>
            </Stack>
          ) : (
            <EmptyState
              icon={<BagIcon />}
              title="Your cart is empty"
              action={shopHref && <ButtonLink href={shopHref}>Browse the shop</ButtonLink>}
            />
          )
        }
      </AsyncView>
    </Page>
  );
}
