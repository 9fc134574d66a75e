import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { CurrencyQuery, Money } from './money.ts';
import { Problem } from './problem.ts';

/** A department of the shop. */
export const Category = z.readonly(
  z.object({ slug: z.string(), name: z.string(), productCount: z.int() }),
);
export type Category = z.infer<typeof Category>;

const summary = {
  /** Identifies the product, in URLs and in carts. */
  slug: z.string(),
  name: z.string(),
  /** The slug of its category. */
  category: z.string(),
  price: Money,
  /** Units left; 0 means sold out. */
  stock: z.int(),
  /** The URL of a 4:5 picture, relative to the server's origin. */
  image: z.string(),
};

/** What a tile or a cart line shows of a product. */
export const ProductSummary = z.readonly(z.object(summary));
export type ProductSummary = z.infer<typeof ProductSummary>;

/** What a product's own page shows. */
export const Product = z.readonly(z.object({ ...summary, description: z.string() }));
export type Product = z.infer<typeof Product>;

/** The orders in which products can be listed. */
export const ProductSort = z.enum(['featured', 'name', 'price-asc', 'price-desc']);
export type ProductSort = z.infer<typeof ProductSort>;

/** Narrows, orders and pages the catalogue. Pages count from 1. */
export const ProductQuery = z.object({
  ...CurrencyQuery.shape,
  category: z.optional(z.string().check(z.maxLength(200))),
  search: z.optional(z.string().check(z.maxLength(200))),
  sort: z._default(ProductSort, 'featured'),
  page: z._default(z.pipe(z.coerce.number<number>(), z.int().check(z.gte(1), z.lte(1e6))), 1),
});
export type ProductQuery = z.input<typeof ProductQuery>;

/** One page of matches. `pageCount` is at least 1, and a page past the end has no items. */
export const ProductPage = z.readonly(
  z.object({
    items: z.readonly(z.array(ProductSummary)),
    total: z.int(),
    page: z.int(),
    pageCount: z.int(),
  }),
);
export type ProductPage = z.infer<typeof ProductPage>;

/** Lists every category, in the shop's order. */
export const listCategories = endpoint({
  method: 'GET',
  path: '/categories',
  response: z.readonly(z.array(Category)),
  error: Problem,
  anonymous: true,
});

/** Lists products. A search matches every one of its words, ignoring case and accents. */
export const listProducts = endpoint({
  method: 'GET',
  path: '/products',
  query: ProductQuery,
  response: ProductPage,
  error: Problem,
  anonymous: true,
});

/** Reads one product, or fails with `product-not-found`. */
export const getProduct = endpoint({
  method: 'GET',
  path: '/products/:slug',
  query: CurrencyQuery,
  response: Product,
  error: Problem,
  anonymous: true,
});
