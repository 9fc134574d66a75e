import { Money } from '@mortise/core';
import type { ProductSummary } from '@shop/contract';
import type { products } from './tables.ts';

/** The shop keeps its prices in euros. */
export const currency = 'EUR';

export function toProductSummary(row: typeof products.$inferSelect): ProductSummary {
  const { slug, name, category, stock, image } = row;
  return { slug, name, category, price: Money.of(row.priceCents, currency), stock, image };
}
