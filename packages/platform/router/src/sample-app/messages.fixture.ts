import { defineMessages } from '@mortise/i18n';

export const messages = defineMessages('help', () => import('./words.fixture.ts'));
