import type { AsyncLabels } from '@mortise/design-system';

export const labels: AsyncLabels = {
  loading: 'Loading the catalogue',
  failed: 'We could not load the catalogue',
  retry: 'Try again',
  refreshing: 'Updating',
  stale: 'This may be out of date.',
};
