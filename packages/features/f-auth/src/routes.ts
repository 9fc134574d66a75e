import { defineRoute } from '@mortise/router';

export const signInRoute = defineRoute({ name: 'sign-in', path: '/sign-in', public: true });
