export default {
  title: 'Favourites',
  toggle: 'Favourite: {name}',
  reason: 'Sign in to keep {name} among your favourites.',
  empty: 'Nothing kept yet',
  emptyHint: 'Press the heart on anything that you like.',
  summary: 'The things that you have kept for later.',
  open: 'See your favourites',
  removed: '{name} is no longer a favourite.',
  undo: 'Undo',
} as const;
