import { Money } from '@mortise/core';
import { Card, Heading, Image, Link, Stack, Text } from '@mortise/design-system';
import type { ProductSummary } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import { productRoute } from './routes.ts';
import { StockBadge } from './stock-badge.tsx';

export function ProductTile({ product }: { readonly product: ProductSummary }): ReactNode {
  return (
    <Card as="li" variant="tile">
      <Image src={product.image} alt="" ratio={4 / 5} />
      <Stack gap="2xs">
        <Heading level={2} size="md">
          <Link href={productRoute.to({ slug: product.slug }).href} coversCard>
            {product.name}
          </Link>
        </Heading>
        <Stack direction="row" gap="xs">
          <Text tone="muted">{Money.format(product.price, 'en')}</Text>
          <StockBadge stock={product.stock} />
        </Stack>
      </Stack>
    </Card>
  );
}
