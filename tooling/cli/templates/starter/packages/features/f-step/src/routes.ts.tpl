import { defineRoute } from '@mortise/router';

export const stepRoute = defineRoute({ name: 'step', path: '/steps/:id', public: true });
