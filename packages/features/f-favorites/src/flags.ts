import { defineFlag } from '@mortise/core';

export const favoritesFlag = defineFlag('favorites', true);
