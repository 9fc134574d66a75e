import { defineRoute } from '@mortise/router';

/** Public, because a guest has preferences too. */
export const profileRoute = defineRoute({ name: 'profile', path: '/profile', public: true });
