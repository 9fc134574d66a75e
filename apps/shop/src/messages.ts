import { defineMessages } from '@mortise/i18n';
import ar from './messages/ar.ts';
import de from './messages/de.ts';
import en from './messages/en.ts';

/** The frame must be able to say that nothing else will load, so these ship with it. */
export const messages = defineMessages('shop', en, { de, ar });
