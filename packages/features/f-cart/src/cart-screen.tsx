import {
  AsyncView,
  BagIcon,
  ButtonLink,
  EmptyState,
  Heading,
  Page,
  Stack,
  Text,
} from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useWords } from '@shop/words';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { Cart } from '@shop/d-cart';
import { useEffect, type ReactNode } from 'react';
import { CartLine } from './cart-line.tsx';
import { browsingRequested } from './intents.ts';
import { messages } from './messages.ts';

export default function CartScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const { money } = useLocale();
  const cart = useService(Cart);
  useEffect(() => void cart.refresh.run(), [cart]);
  const { error, isRunning: isFetching } = useWatch(cart.refresh);
  const value = { data: useWatch(cart.contents), error, isFetching, refetch: cart.refresh.run };
  const toShop = useService(Router).link(browsingRequested());

  return (
    <Page width="narrow">
      <Heading level={1}>{t('title')}</Heading>
      <AsyncView value={value} {...words}>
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
                  {t('subtotal')}
                </Text>
                <Text as="dd" size="lg" variant="strong">
                  {money(contents.subtotal)}
                </Text>
              </Stack>
            </Stack>
          ) : (
            <EmptyState
              icon={<BagIcon />}
              title={t('empty')}
              action={toShop && <ButtonLink {...toShop}>{t('browse')}</ButtonLink>}
            />
          )
        }
      </AsyncView>
    </Page>
  );
}
