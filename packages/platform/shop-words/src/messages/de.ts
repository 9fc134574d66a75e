import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  loading: 'Wird geladen',
  failed: 'Das konnten wir nicht laden',
  retry: 'Erneut versuchen',
  refreshing: 'Wird aktualisiert',
  stale: 'Das ist vielleicht nicht mehr aktuell.',
  offline: 'Du bist offline.',
  unreachable: 'Der Shop ist nicht erreichbar. Versuche es gleich noch einmal.',
  tooMany: 'Das waren zu viele Versuche. Warte kurz und versuche es erneut.',
  changed: 'Inzwischen hat sich etwas geändert. Prüfe es und versuche es erneut.',
  unexpected: 'Bei uns ist etwas schiefgegangen. Versuche es gleich noch einmal.',
  required: 'Bitte ausfüllen.',
  tooLong: 'Das ist zu lang.',
  name: 'Name',
  line1: 'Straße und Hausnummer',
  line2: 'Wohnung oder Etage (optional)',
  postalCode: 'Postleitzahl',
  city: 'Ort',
  country: 'Land',
  chooseCountry: 'Land wählen',
} satisfies Translation<typeof en>;
