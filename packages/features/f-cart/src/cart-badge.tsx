import { Badge } from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Cart } from '@shop/d-cart';
import type { ReactNode } from 'react';
import { tabMessages } from './messages.ts';

export function CartBadge(): ReactNode {
  const t = useMessages(tabMessages);
  const { number } = useLocale();
  const cart = useService(Cart);
  const count = useWatch(cart.contents)?.itemCount ?? 0;
  if (count === 0) return null;
  return (
    <Badge tone="count" label={t('count', { count })}>
      {number(count)}
    </Badge>
  );
}
