export default {
  navigation: 'Main',
  skip: 'Skip to content',
  notifications: 'Notifications',
  close: 'Close',
  toggleTheme: 'Switch between light and dark',
  notFound: 'There is no such page',
  browse: 'Browse the shop',
  failed: 'Something went wrong',
  retry: 'Try again',
  loading: 'Loading',
  offline: 'You are offline. What you have seen before still shows.',
  demoFailed: 'Demo mode could not be loaded. Check your connection and reload the page.',
} as const;
