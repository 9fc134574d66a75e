import { intent } from '@mortise/core';

export const signedIn = intent('auth.signedIn').of();
export const demoLeft = intent('auth.demoLeft').of();
