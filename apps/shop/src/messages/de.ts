import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  navigation: 'Hauptmenü',
  skip: 'Zum Inhalt springen',
  notifications: 'Mitteilungen',
  close: 'Schließen',
  toggleTheme: 'Zwischen hell und dunkel wechseln',
  notFound: 'Diese Seite gibt es nicht',
  browse: 'Im Shop stöbern',
  failed: 'Etwas ist schiefgegangen',
  retry: 'Erneut versuchen',
  loading: 'Wird geladen',
  offline: 'Du bist offline. Bereits Gesehenes bleibt sichtbar.',
  demoFailed:
    'Der Demomodus konnte nicht geladen werden. Prüfe deine Verbindung und lade die Seite neu.',
} satisfies Translation<typeof en>;
