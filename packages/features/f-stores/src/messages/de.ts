import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  title: 'Unsere Filialen',
  intro: 'Nimm die Dinge in die Hand oder hole eine Bestellung ab. Dies sind Beispielfilialen.',
  locate: 'Nach Entfernung sortieren',
  locating: 'Standort wird gesucht',
  located: 'Die nächste zuerst. Dein Standort bleibt auf diesem Gerät.',
  refused:
    'Wir dürfen deinen Standort nicht sehen, daher stehen die Filialen nach Namen. Du kannst es in den Browsereinstellungen erlauben.',
  unavailable: 'Dein Standort konnte nicht ermittelt werden.',
  empty: 'Noch keine Filialen',
  choose: 'Als meine Filiale wählen',
  chosen: 'Meine Filiale',
  pickupAt: 'Abholen in',
  none: 'Filiale wählen',
} satisfies Translation<typeof en>;
