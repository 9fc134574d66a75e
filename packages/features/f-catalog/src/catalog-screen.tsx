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
  VisuallyHidden,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useWords } from '@shop/words';
import { useService, useWatch } from '@mortise/react';
import { Router, useRoute } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { Catalog, ChosenCurrency } from '@shop/d-catalog';
import { useDeferredValue, type ReactNode } from 'react';
import { CatalogFilters } from './catalog-filters.tsx';
import { CategoryLinks } from './category-links.tsx';
import { ProductTile } from './product-tile.tsx';
import { homeRoute } from './routes.ts';
import { messages } from './messages.ts';

/** How many tiles show without scrolling, at least in part, on most screens. */
const urgentTiles = 4;

export default function CatalogScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const { link } = useService(Router);
  const catalog = useService(Catalog);
  const query = useRoute(homeRoute);
  const currency = useWatch(useService(ChosenCurrency));
  const products = useQuery(catalog.products({ ...query, currency }), { keepPrevious: true });
  // When the products arrive, the urgent tiles are painted before the rest is rendered.
  const isWhole = useDeferredValue(products.data !== undefined);
  const pageLink = (to: number, label: string): ReactNode => (
    <ButtonLink variant="secondary" {...link(homeRoute.to({ ...query, page: to }))}>
      {label}
    </ButtonLink>
  );

  return (
    <Page>
      <Card variant="hero">
        <Text variant="eyebrow" tone="accent">
          {t('eyebrow')}
        </Text>
        <Heading level={1} size="3xl">
          {t('title')}
        </Heading>
      </Card>
      <Stack gap="lg">
        <CategoryLinks />
        <CatalogFilters />
      </Stack>
      <AsyncView
        value={products}
        {...words}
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
            title={t('empty')}
            action={<ButtonLink {...link(homeRoute.to())}>{t('seeEverything')}</ButtonLink>}
          />
        }
      >
        {({ items, total, page: shown, pageCount }) => (
          <Stack gap="xl">
            <VisuallyHidden>
              <output>{t('found', { total })}</output>
            </VisuallyHidden>
            <Grid as="ul">
              {(isWhole ? items : items.slice(0, urgentTiles)).map((product, place) => (
                <ProductTile key={product.slug} product={product} isUrgent={place < urgentTiles} />
              ))}
            </Grid>
            {isWhole && (
              <Stack direction="row" justify="center">
                {shown > 1 && pageLink(shown - 1, t('previous'))}
                <Text tone="muted">{t('page', { page: shown, pageCount })}</Text>
                {shown < pageCount && pageLink(shown + 1, t('next'))}
              </Stack>
            )}
          </Stack>
        )}
      </AsyncView>
    </Page>
  );
}
