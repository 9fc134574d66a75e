export default {
  title: 'Our stores',
  intro: 'Come and hold things in your hands, or pick up an order. These are sample stores.',
  locate: 'Sort by distance from me',
  locating: 'Finding you',
  located: 'Nearest first. Your position stays on this device.',
  refused:
    'We may not see your position, so the stores are in order of name. You can allow it in your browser’s settings.',
  unavailable: 'Your position could not be found.',
  empty: 'No stores yet',
  choose: 'Make this my store',
  chosen: 'My store',
  pickupAt: 'Pick up at',
  none: 'Choose a store',
} as const;
