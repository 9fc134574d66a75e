import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  title: 'Dein Warenkorb',
  empty: 'Dein Warenkorb ist leer',
  browse: 'Im Shop stöbern',
  subtotal: 'Zwischensumme',
  quantity: 'Menge von {name}',
  fewer: 'Eins weniger',
  more: 'Eins mehr',
  remove: '{name} entfernen',
} satisfies Translation<typeof en>;
