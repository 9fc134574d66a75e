import { ceramics } from './ceramics.ts';
import { lamps } from './lamps.ts';
import { textiles } from './textiles.ts';

const departments = [
  { slug: 'ceramics', name: 'Ceramics', products: ceramics },
  { slug: 'lamps', name: 'Lamps', products: lamps },
  { slug: 'textiles', name: 'Textiles', products: textiles },
];

/** Sample data, in the shop's order. */
export const sampleCategories = departments.map(({ slug, name }, position) => ({
  slug,
  name,
  position,
}));

/** In the featured order the categories take turns, so that every page shows all three. */
export const sampleProducts = departments.flatMap(({ slug, products }, turn) =>
  products.map((product, round) => ({
    ...product,
    category: slug,
    position: round * departments.length + turn,
    image: `/api/images/${product.slug}.svg`,
  })),
);
