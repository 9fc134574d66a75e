import { Badge } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';

export function StockBadge({ stock }: { readonly stock: number }): ReactNode {
  const t = useMessages(messages);
  if (stock === 0) return <Badge>{t('soldOut')}</Badge>;
  return stock <= 3 && <Badge tone="warning">{t('fewLeft', { stock })}</Badge>;
}
