import { hash } from 'node:crypto';
import type { Postgres } from '@mortise/test-server';

/** Each copy of a sample product belongs to one of this many series, which a search can name. */
const seriesCount = 500;

export const seriesName = (index: number): string =>
  hash('md5', String(index % seriesCount)).slice(0, 6);

/** Copies the sample products until there are `size`, each with a name and a price of its own. */
export async function growCatalog(postgres: Postgres, size: number): Promise<void> {
  await postgres.query(
    `with samples as (
       select *, row_number() over (order by position) - 1 as place, count(*) over () as total
       from products
     )
     insert into products
       (slug, category, name, description, image, price_cents, stock, position, search_text)
     select slug || '-' || n, category, name || ' ' || n, description, image,
       price_cents + n % 997, stock, n + 1,
       regexp_replace(search_text, '\\n', ' ' || n || e'\\n') || ' ' || left(md5((n % $2)::text), 6)
     from samples, generate_series(total, $1 - 1) as n
     where n % total = place`,
    [size, seriesCount],
  );
  await postgres.query('update products set stock = 1000');
  // What autovacuum would soon do.
  await postgres.query('vacuum analyze');
}
