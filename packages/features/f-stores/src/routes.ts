import { defineRoute } from '@mortise/router';

export const storesRoute = defineRoute({ name: 'stores', path: '/stores', public: true });
