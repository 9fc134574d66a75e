import { defineRoute } from '@mortise/router';

export const checklistRoute = defineRoute({ name: 'checklist', path: '/', public: true });
