import type { Currency, ProductSummary } from '@shop/contract';
import { convert } from '@shop/contract/pricing';
import type { products } from './tables.ts';

export function toProductSummary(
  row: typeof products.$inferSelect,
  currency: Currency,
): ProductSummary {
  const { slug, name, category, stock, image } = row;
  return { slug, name, category, price: convert(row.priceCents, currency), stock, image };
}
