import { defineRoute } from '@mortise/router';

export const __camel__Route = defineRoute({ name: '__name__', path: '/__name__', public: true });
