import { intent } from '@mortise/core';

export const stepSelected = intent('checklist.stepSelected').of<{ id: string }>();
