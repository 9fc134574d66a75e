import { intent } from '@mortise/core';

export const signInRequested = intent('profile.signInRequested').of();
