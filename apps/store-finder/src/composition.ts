import {
  mapIntents,
  provideConfig,
  singleton,
  StorageAdapter,
  type IntentMap,
} from '@mortise/core';
import { createLocalStorageAdapter } from '@mortise/core/browser';
import { Appearance, designSystemModule } from '@mortise/design-system';
import { HttpConfig } from '@mortise/http';
import { I18nConfig } from '@mortise/i18n';
import type { Destination } from '@mortise/router';
import { LocationConfig } from '@shop/d-stores';
import { storesModule } from '@shop/f-stores';
import { harbour } from './theme.ts';

export const modules = [designSystemModule, storesModule];

export const overrides = [
  ...provideConfig([LocationConfig]),
  singleton(Appearance, [], () => new Appearance(harbour)),
  singleton(HttpConfig, [], () => ({ baseUrl: '/api' })),
  singleton(I18nConfig, [], () => ({ languages: ['en', 'de', 'ar'] })),
  singleton(StorageAdapter, [], createLocalStorageAdapter),
];

/** Nothing leads out of the stores. If that changes, this stops compiling. */
export const navigation: IntentMap<Destination> = mapIntents(modules, {});
