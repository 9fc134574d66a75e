import { err, ok, scoped, type Result } from '@mortise/core';
import type { HttpFailure } from '@mortise/http';
import type { Currency, Problem, Product, ProductSort } from '@shop/contract';
import { convert } from '@shop/contract/pricing';
import { pictureDataUrl, sampleCategories, sampleProducts } from '@shop/contract/samples';
import { matchesSearch } from '@shop/contract/search';
import { CatalogApi } from './catalog-api.ts';

type Sample = (typeof sampleProducts)[number];

const pageSize = 12;
const orders: Record<ProductSort, (a: Sample, b: Sample) => number> = {
  featured: (a, b) => a.position - b.position,
  name: (a, b) => a.name.localeCompare(b.name, 'en'),
  'price-asc': (a, b) => a.priceCents - b.priceCents,
  'price-desc': (a, b) => b.priceCents - a.priceCents,
};

function toProduct(sample: Sample, currency: Currency): Product {
  const { slug, name, category, description, stock, priceCents } = sample;
  return {
    slug,
    name,
    category,
    description,
    stock,
    price: convert(priceCents, currency),
    image: pictureDataUrl(sample),
  };
}

/** A sample product, for the demo APIs of other data packages. */
export function demoProduct(slug: string, currency: Currency): Product | undefined {
  const sample = sampleProducts.find((each) => each.slug === slug);
  return sample && toProduct(sample, currency);
}

/** A refusal as the server would send it, for every demo API. */
export function refuse(
  status: number,
  code: Problem['code'],
  detail: string,
  extra?: Pick<Problem, 'available'>,
): Result<never, HttpFailure<Problem>> {
  const body = { status, code, title: detail, detail, ...extra };
  return err({ kind: 'status', status, message: detail, body });
}

const api: CatalogApi = {
  categories: async () =>
    ok(
      sampleCategories.map(({ slug, name }) => ({
        slug,
        name,
        productCount: sampleProducts.filter(({ category }) => category === slug).length,
      })),
    ),

  async products({ category, search = '', sort = 'featured', page = 1, currency = 'EUR' }) {
    const found = sampleProducts
      .filter((each) => (!category || each.category === category) && matchesSearch(each, search))
      .toSorted(orders[sort]);
    const items = found
      .slice((page - 1) * pageSize, page * pageSize)
      .map((each) => toProduct(each, currency));
    return ok({
      items,
      page,
      total: found.length,
      pageCount: Math.ceil(found.length / pageSize) || 1,
    });
  },

  async product(slug, currency) {
    const product = demoProduct(slug, currency);
    return product ? ok(product) : refuse(404, 'product-not-found', 'There is no such product.');
  },
};

export const demoOverrides = [scoped(CatalogApi, [], () => api)];
