import {
  AsyncView,
  ButtonLink,
  Card,
  EmptyState,
  Grid,
  Heading,
  Page,
  SearchIcon,
  Skeleton,
  Stack,
  Text,
} from '@mortise/design-system';
import { useService } from '@mortise/react';
import { useRoute } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { Catalog } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import { CategoryLinks } from './category-links.tsx';
import { labels } from './labels.ts';
import { ProductTile } from './product-tile.tsx';
import { homeRoute } from './routes.ts';

export default function CatalogScreen(): ReactNode {
  const catalog = useService(Catalog);
  const { category, page } = useRoute(homeRoute);
  const products = useQuery(catalog.products({ category, page }), { keepPrevious: true });
  const pageLink = (to: number, label: string): ReactNode => (
    <ButtonLink variant="secondary" href={homeRoute.to({ category, page: to }).href}>
      {label}
    </ButtonLink>
  );

  return (
    <Page>
      <Card variant="hero">
        <Text variant="eyebrow" tone="accent">
          Ceramics, lamps and textiles
        </Text>
        <Heading level={1} size="3xl">
          Quiet things for every day
        </Heading>
      </Card>
      <CategoryLinks current={category} />
      <AsyncView
        value={products}
        labels={labels}
        describeError={(failure) => failure.message}
        skeleton={
          <Grid>
            {Array.from({ length: 8 }, (_, i) => (
              <Skeleton key={i} ratio={4 / 5} />
            ))}
          </Grid>
        }
        isEmpty={({ items }) => items.length === 0}
        empty={
          <EmptyState
            icon={<SearchIcon />}
            title="Nothing on this shelf"
            action={<ButtonLink href={homeRoute.to().href}>See everything</ButtonLink>}
          />
        }
      >
        {({ items, page: shown, pageCount }) => (
          <Stack gap="xl">
            <Grid as="ul">
              {items.map((product) => (
                <ProductTile key={product.slug} product={product} />
              ))}
            </Grid>
            <Stack direction="row" justify="center">
              {shown > 1 && pageLink(shown - 1, 'Previous')}
              <Text tone="muted">
                Page {shown} of {pageCount}
              </Text>
              {shown < pageCount && pageLink(shown + 1, 'Next')}
            </Stack>
          </Stack>
        )}
      </AsyncView>
    </Page>
  );
}
