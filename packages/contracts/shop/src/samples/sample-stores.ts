import type { Store } from '../stores.ts';

const fiveDays = [{ days: [2, 3, 4, 5, 6], opens: '10:30', closes: '19:30' }];
const sixDays = [
  { days: [1, 2, 3, 4, 5], opens: '10:00', closes: '19:00' },
  { days: [6], opens: '10:00', closes: '17:00' },
];
const everyDay = [
  { days: [1, 2, 3, 4, 5, 6], opens: '10:00', closes: '20:00' },
  { days: [7], opens: '12:00', closes: '17:00' },
];

/** Sample data: the cities are real, but the stores and their streets are invented. */
export const sampleStores: readonly Store[] = [
  {
    id: 'amsterdam',
    name: 'Amsterdam Jordaan',
    address: {
      street: 'Voorbeeldgracht 12',
      postalCode: '1015 AA',
      city: 'Amsterdam',
      country: 'NL',
    },
    coordinates: { latitude: 52.3747, longitude: 4.8819 },
    timeZone: 'Europe/Amsterdam',
    hours: everyDay,
  },
  {
    id: 'berlin',
    name: 'Berlin Mitte',
    address: { street: 'Musterstraße 48', postalCode: '10119', city: 'Berlin', country: 'DE' },
    coordinates: { latitude: 52.5283, longitude: 13.4015 },
    timeZone: 'Europe/Berlin',
    hours: sixDays,
  },
  {
    id: 'copenhagen',
    name: 'Copenhagen Vesterbro',
    address: { street: 'Eksempelgade 7', postalCode: '1620', city: 'Copenhagen', country: 'DK' },
    coordinates: { latitude: 55.6712, longitude: 12.5519 },
    timeZone: 'Europe/Copenhagen',
    hours: sixDays,
  },
  {
    id: 'lisbon',
    name: 'Lisbon Chiado',
    address: { street: 'Rua do Exemplo 31', postalCode: '1200-100', city: 'Lisbon', country: 'PT' },
    coordinates: { latitude: 38.7107, longitude: -9.1422 },
    timeZone: 'Europe/Lisbon',
    hours: everyDay,
  },
  {
    id: 'madrid',
    name: 'Madrid Malasaña',
    address: { street: 'Calle del Ejemplo 19', postalCode: '28004', city: 'Madrid', country: 'ES' },
    coordinates: { latitude: 40.4262, longitude: -3.7038 },
    timeZone: 'Europe/Madrid',
    hours: everyDay,
  },
  {
    id: 'milan',
    name: 'Milan Brera',
    address: { street: 'Via dell’Esempio 5', postalCode: '20121', city: 'Milan', country: 'IT' },
    coordinates: { latitude: 45.4719, longitude: 9.1875 },
    timeZone: 'Europe/Rome',
    hours: fiveDays,
  },
  {
    id: 'paris',
    name: 'Paris Marais',
    address: { street: '24 rue de l’Exemple', postalCode: '75003', city: 'Paris', country: 'FR' },
    coordinates: { latitude: 48.8606, longitude: 2.3622 },
    timeZone: 'Europe/Paris',
    hours: fiveDays,
  },
  {
    id: 'vienna',
    name: 'Vienna Neubau',
    address: { street: 'Beispielgasse 16', postalCode: '1070', city: 'Vienna', country: 'AT' },
    coordinates: { latitude: 48.2018, longitude: 16.3492 },
    timeZone: 'Europe/Vienna',
    hours: sixDays,
  },
];
