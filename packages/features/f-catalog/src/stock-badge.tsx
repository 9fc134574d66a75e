import { Badge } from '@mortise/design-system';
import type { ReactNode } from 'react';

export function StockBadge({ stock }: { readonly stock: number }): ReactNode {
  if (stock === 0) return <Badge>Sold out</Badge>;
  return stock <= 3 && <Badge tone="warning">Only {stock} left</Badge>;
}
