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
import { useMessages } from '@mortise/i18n/react';
import { useWords } from '@shop/words';
import { useService } from '@mortise/react';
import { Router, useRoute } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { Catalog } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import { CategoryLinks } from './category-links.tsx';
import { ProductTile } from './product-tile.tsx';
import { homeRoute } from './routes.ts';
import { messages } from './messages.ts';

export default function CatalogScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const { link } = useService(Router);
  const catalog = useService(Catalog);
  const { category, page } = useRoute(homeRoute);
  const products = useQuery(catalog.products({ category, page }), { keepPrevious: true });
  const pageLink = (to: number, label: string): ReactNode => (
    <ButtonLink variant="secondary" {...link(homeRoute.to({ category, page: to }))}>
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
      <CategoryLinks current={category} />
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
        {({ items, page: shown, pageCount }) => (
          <Stack gap="xl">
            <Grid as="ul">
              {items.map((product) => (
                <ProductTile key={product.slug} product={product} />
              ))}
            </Grid>
            <Stack direction="row" justify="center">
              {shown > 1 && pageLink(shown - 1, t('previous'))}
              <Text tone="muted">{t('page', { page: shown, pageCount })}</Text>
              {shown < pageCount && pageLink(shown + 1, t('next'))}
            </Stack>
          </Stack>
        )}
      </AsyncView>
    </Page>
  );
}
