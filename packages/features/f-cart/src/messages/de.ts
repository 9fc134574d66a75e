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
  emptyHint: 'Was du hinzufügst, wartet hier auf dich.',
  each: 'je {price}',
  onlyLeft: '{count, plural, =0 {Ausverkauft} other {Nur noch # da}}',
  summary: 'Übersicht',
  discount: 'Rabatt ({code})',
  afterDiscount: 'Nach Rabatt',
  code: 'Rabattcode',
  codeHint: 'Der Beispielcode lautet WELCOME10.',
  apply: 'Einlösen',
  unknownCode: 'Diesen Code kennen wir nicht.',
  removeCode: 'Code entfernen',
  later: 'Steuer und Versand kommen an der Kasse hinzu.',
  checkout: 'Zur Kasse',
} satisfies Translation<typeof en>;
