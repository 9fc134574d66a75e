import { Analytics } from '@mortise/core';
import {
  AsyncView,
  ButtonLink,
  EmptyState,
  Heading,
  Page,
  SearchIcon,
  Stack,
  Text,
} from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useWords } from '@shop/words';
import { useService, useWatch } from '@mortise/react';
import { Router, useRoute } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { Catalog, ChosenCurrency } from '@shop/d-catalog';
import { useEffect, type ReactNode } from 'react';
import { AddToCart } from './add-to-cart.tsx';
import styles from './catalog.module.css';
import { ProductPicture } from './product-picture.tsx';
import { homeRoute, productRoute } from './routes.ts';
import { StockBadge } from './stock-badge.tsx';
import { messages } from './messages.ts';

export default function ProductScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const { money } = useLocale();
  const { link } = useService(Router);
  const catalog = useService(Catalog);
  const { slug } = useRoute(productRoute);
  const answer = useQuery(catalog.product(slug, useWatch(useService(ChosenCurrency))));
  const analytics = useService(Analytics);
  useEffect(() => analytics.track('product.viewed', { slug }), [analytics, slug]);

  if (answer.error?.kind === 'status' && answer.error.status === 404) {
    return (
      <EmptyState
        level={1}
        icon={<SearchIcon />}
        title={t('unknownProduct')}
        action={<ButtonLink {...link(homeRoute.to())}>{t('seeEverything')}</ButtonLink>}
      />
    );
  }
  return (
    <Page>
      <AsyncView value={answer} {...words}>
        {(product) => (
          <article key={product.slug} className={styles.product}>
            <ProductPicture product={product} alt={product.name} isUrgent />
            <Stack gap="lg">
              <Stack gap="xs">
                <Heading level={1} lang="en">
                  {product.name}
                </Heading>
                <Stack direction="row">
                  <Text size="lg" variant="strong">
                    {money(product.price)}
                  </Text>
                  <StockBadge stock={product.stock} />
                </Stack>
              </Stack>
              <Text tone="muted">
                <bdi lang="en">{product.description}</bdi>
              </Text>
              <AddToCart product={product} />
            </Stack>
          </article>
        )}
      </AsyncView>
    </Page>
  );
}
