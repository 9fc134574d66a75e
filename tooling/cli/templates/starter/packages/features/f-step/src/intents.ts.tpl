import { intent } from '@mortise/core';

export const listRequested = intent('step.listRequested').of();
