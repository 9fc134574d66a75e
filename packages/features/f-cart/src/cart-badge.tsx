import { Badge } from '@mortise/design-system';
import { useService, useWatch } from '@mortise/react';
import { Cart } from '@shop/d-cart';
import type { ReactNode } from 'react';

export function CartBadge(): ReactNode {
  const cart = useService(Cart);
  const count = useWatch(cart.contents)?.itemCount ?? 0;
  if (count === 0) return null;
  return (
    <Badge tone="count" label={count === 1 ? '1 item' : `${count} items`}>
      {count}
    </Badge>
  );
}
