import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  title: 'Favoriten',
  toggle: 'Favorit: {name}',
  reason: 'Melde dich an, um {name} als Favorit zu speichern.',
  empty: 'Noch nichts gemerkt',
  emptyHint: 'Tippe auf das Herz bei allem, was dir gefällt.',
  summary: 'Was du dir für später gemerkt hast.',
  open: 'Favoriten ansehen',
  removed: '{name} ist kein Favorit mehr.',
  undo: 'Rückgängig',
} satisfies Translation<typeof en>;
