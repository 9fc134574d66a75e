import type { Postgres } from '@mortise/test-server';
import { seriesName } from './grow-catalog.ts';
import type { Scenario } from './load.ts';

const cartCount = 499;
const nth = <T>(items: readonly T[], n: number): T => items[n % items.length]!;

/** What shoppers typically ask of the shop at `origin`. */
export async function scenariosFor(
  origin: string,
  postgres: Postgres,
): Promise<Record<string, Scenario>> {
  const rows = await postgres.query('select slug from products order by md5(slug) limit 1000');
  const slugs = rows.map(({ slug }) => String(slug));
  const hasSeries = slugs.length > 48;
  const carts: string[] = [];
  while (carts.length < cartCount) {
    const response = await fetch(`${origin}/api/carts`, { method: 'POST' });
    carts.push(((await response.json()) as { id: string }).id);
  }

  const page = (query: (n: number) => string): Scenario => ({
    request: (n) => ({ path: `/products?${query(n)}` }),
    expected: '"items":[{',
  });
  const sorts = ['featured', 'name', 'price-asc', 'price-desc'];
  const categories = ['', '&category=lamps', '&category=textiles'];
  return {
    'Catalogue page': page((n) => `sort=${nth(sorts, n)}${nth(categories, n)}`),
    Categories: { request: () => ({ path: '/categories' }), expected: '"productCount":' },
    'Narrow search': page((n) => `search=${hasSeries ? seriesName(n) : 'teapot'}`),
    'Broad search': page((n) => `search=${nth(['wool', 'glaze', 'table+lamp', 'linen'], n)}`),
    Product: { request: (n) => ({ path: `/products/${nth(slugs, n)}` }), expected: '"price":' },
    'Add to cart': {
      request: (n) => ({
        path: `/carts/${nth(carts, n)}/lines`,
        body: { slug: nth(slugs, n), quantity: 1 },
      }),
      expected: '"lines":[{',
    },
  };
}
