import { Card, Heading, Link, Stack, Text } from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { ModuleBoundary, useService } from '@mortise/react';
import { Router } from '@mortise/router';
import type { ProductSummary } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import { ProductPicture } from './product-picture.tsx';
import { productRoute } from './routes.ts';
import { StockBadge } from './stock-badge.tsx';

interface ProductTileProps {
  readonly product: ProductSummary;
  readonly isUrgent: boolean;
}

export function ProductTile(props: ProductTileProps): ReactNode {
  const t = useMessages(messages);
  return (
    <Card as="li" variant="tile">
      <ModuleBoundary failed={() => <Text tone="muted">{t('tileFailed')}</Text>}>
        <Contents {...props} />
      </ModuleBoundary>
    </Card>
  );
}

function Contents({ product, isUrgent }: ProductTileProps): ReactNode {
  const { money } = useLocale();
  const { link } = useService(Router);
  return (
    <>
      <ProductPicture product={product} alt="" isUrgent={isUrgent} />
      <Stack gap="2xs">
        <Heading level={2} size="md">
          <Link {...link(productRoute.to({ slug: product.slug }))} coversCard lang="en">
            {product.name}
          </Link>
        </Heading>
        <Stack direction="row" gap="xs">
          <Text tone="muted">{money(product.price)}</Text>
          <StockBadge stock={product.stock} />
        </Stack>
      </Stack>
    </>
  );
}
