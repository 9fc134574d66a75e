import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  eyebrow: 'Keramik, Leuchten und Textilien',
  title: 'Leise Dinge für jeden Tag',
  categories: 'Kategorien',
  everything: 'Alles',
  category:
    '{slug, select, ceramics {Keramik} lamps {Leuchten} textiles {Textilien} other {{name}}}',
  empty: 'Nichts in diesem Regal',
  seeEverything: 'Alles ansehen',
  previous: 'Zurück',
  next: 'Weiter',
  page: 'Seite {page, number} von {pageCount, number}',
  unknownProduct: 'Das führen wir nicht',
  soldOut: 'Ausverkauft',
  fewLeft: 'Nur noch {stock, number}',
  add: 'In den Warenkorb',
  added: 'Liegt in deinem Warenkorb.',
  viewCart: 'Warenkorb ansehen',
  noMore: 'Mehr haben wir davon nicht auf Lager.',
  search: 'Im Shop suchen',
  clearSearch: 'Suche leeren',
  sort: 'Sortieren nach',
  featured: 'Empfohlen',
  byName: 'Name',
  cheapest: 'Preis aufsteigend',
  dearest: 'Preis absteigend',
  found: '{total, number} Stück',
  tileFailed: 'Dieses Stück konnte nicht angezeigt werden.',
} satisfies Translation<typeof en>;
