import { Money } from '@mortise/core';
import {
  AsyncView,
  ButtonLink,
  EmptyState,
  Heading,
  Image,
  Page,
  SearchIcon,
  Stack,
  Text,
} from '@mortise/design-system';
import { useService } from '@mortise/react';
import { useRoute } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { Catalog } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import { AddToCart } from './add-to-cart.tsx';
import { labels } from './labels.ts';
import styles from './product-screen.module.css';
import { homeRoute, productRoute } from './routes.ts';
import { StockBadge } from './stock-badge.tsx';

export default function ProductScreen(): ReactNode {
  const catalog = useService(Catalog);
  const { slug } = useRoute(productRoute);
  const answer = useQuery(catalog.product(slug));

  if (answer.error?.kind === 'status' && answer.error.status === 404) {
    return (
      <EmptyState
        level={1}
        icon={<SearchIcon />}
        title="We do not sell this"
        action={<ButtonLink href={homeRoute.to().href}>See everything</ButtonLink>}
      />
    );
  }
  return (
    <Page>
      <AsyncView value={answer} labels={labels} describeError={(failure) => failure.message}>
        {(product) => (
          <article key={product.slug} className={styles.product}>
            <Image src={product.image} alt={product.name} ratio={4 / 5} loading="eager" />
            <Stack gap="lg">
              <Stack gap="xs">
                <Heading level={1}>{product.name}</Heading>
                <Stack direction="row">
                  <Text size="lg" variant="strong">
                    {Money.format(product.price, 'en')}
                  </Text>
                  <StockBadge stock={product.stock} />
                </Stack>
              </Stack>
              <Text tone="muted">{product.description}</Text>
              <AddToCart product={product} />
            </Stack>
          </article>
        )}
      </AsyncView>
    </Page>
  );
}
