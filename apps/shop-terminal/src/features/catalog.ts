import { defineModule, err, Money } from '@mortise/core';
import { Queries } from '@mortise/state';
import { Catalog, catalogDataModule, ChosenCurrency, type ProductSummary } from '@shop/d-catalog';
import { command, count, type Command } from '../shell/command.ts';
import { shellModule } from '../shell/module.ts';
import { Terminal } from '../shell/terminal.ts';

const stockOf = ({ stock }: ProductSummary): string =>
  stock > 0 ? `${stock} in stock` : 'sold out';

const browse = (
  terminal: Terminal,
  catalog: Catalog,
  queries: Queries,
  currency: ChosenCurrency,
): Command => ({
  takes: '[page] [words...]',
  summary: 'List the products, or those that match the words',
  async run(...words) {
    const page = count(/^\d+$/.test(words[0] ?? '') ? words.shift()! : '1', 'page');
    if (page.isErr()) return err(page.error);
    const query = { page: page.value, search: words.join(' '), currency: currency.peek() };
    return (await queries.fetch(catalog.products(query))).map(({ items, total, pageCount }) => {
      terminal.table(
        items.map((item) => [item.slug, item.name, Money.format(item.price), stockOf(item)]),
        [2, 3],
      );
      terminal.say(total === 0 ? 'Nothing matches.' : `Page ${page.value} of ${pageCount}`);
    });
  },
});

const show = (
  terminal: Terminal,
  catalog: Catalog,
  queries: Queries,
  currency: ChosenCurrency,
): Command => ({
  takes: '<product>',
  summary: 'Describe a product',
  run: async (slug) =>
    (await queries.fetch(catalog.product(slug, currency.peek()))).map((product) => {
      terminal.say(`${product.name}, ${Money.format(product.price)}, ${stockOf(product)}`);
      terminal.say(product.description);
    }),
});

export const catalogModule = defineModule({
  name: 'catalog',
  imports: [shellModule, catalogDataModule],
  contributes: [
    command('browse', [Terminal, Catalog, Queries, ChosenCurrency], browse),
    command('show', [Terminal, Catalog, Queries, ChosenCurrency], show),
  ],
});
