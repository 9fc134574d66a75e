import { Card, Heading, Image, Link, Stack, Text } from '@mortise/design-system';
import { useLocale } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { Router } from '@mortise/router';
import type { ProductSummary } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import { productRoute } from './routes.ts';
import { StockBadge } from './stock-badge.tsx';

export function ProductTile({ product }: { readonly product: ProductSummary }): ReactNode {
  const { money } = useLocale();
  const { link } = useService(Router);
  return (
    <Card as="li" variant="tile">
      <Image src={product.image} alt="" ratio={4 / 5} />
      <Stack gap="2xs">
        <Heading level={2} size="md">
          <Link {...link(productRoute.to({ slug: product.slug }))} coversCard>
            {product.name}
          </Link>
        </Heading>
        <Stack direction="row" gap="xs">
          <Text tone="muted">{money(product.price)}</Text>
          <StockBadge stock={product.stock} />
        </Stack>
      </Stack>
    </Card>
  );
}
