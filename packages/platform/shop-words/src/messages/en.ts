export default {
  loading: 'Loading',
  failed: 'We could not load this',
  retry: 'Try again',
  refreshing: 'Updating',
  stale: 'This may be out of date.',
  offline: 'You are offline.',
  unreachable: 'The shop could not be reached. Try again in a moment.',
  tooMany: 'There were too many attempts. Wait a moment and try again.',
  changed: 'Something changed in the meantime. Check it and try again.',
  unexpected: 'Something went wrong on our side. Try again in a moment.',
} as const;
