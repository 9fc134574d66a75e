import { defineRoute } from '@mortise/router';

export const checkoutRoute = defineRoute({ name: 'checkout', path: '/checkout' });
