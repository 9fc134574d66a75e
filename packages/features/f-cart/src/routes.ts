import { defineRoute } from '@mortise/router';

export const cartRoute = defineRoute({ name: 'cart', path: '/cart', public: true });
