export { collection, contribute } from './container/collection.ts';
export type { Collection, CollectionOptions, Entry, Wiring } from './container/collection.ts';
export { createApp } from './container/create-app.ts';
export type { App, AppOptions } from './container/create-app.ts';
export type { AppDescription } from './container/describe.ts';
export { optional, token } from './container/key.ts';
export type {
  AmbientToken,
  Dependency,
  Key,
  Optional,
  Resolver,
  ServiceOf,
  ServicesOf,
  Token,
} from './container/key.ts';
export { defineModule } from './container/module.ts';
export type { Module, ModuleContext } from './container/module.ts';
export { bootable, scoped, singleton, transient } from './container/provider.ts';
export type {
  Contribution,
  Provider,
  ProviderOptions,
  ScopedOptions,
} from './container/provider.ts';
export { CurrentScope } from './container/scope.ts';
export type { Scope, ScopeOptions } from './container/scope.ts';
export { WiringError } from './container/wiring-error.ts';
export type { Fault } from './container/wiring-error.ts';

export { intent } from './navigation/intent.ts';
export type { Intent, NavigationIntent } from './navigation/intent.ts';
export { disabled, mapIntents, Navigation } from './navigation/map-intents.ts';
export type { IntentMap } from './navigation/map-intents.ts';

export { slot } from './slot.ts';
export type { Slot, SlotFill } from './slot.ts';

export { coreModule } from './core-module.ts';
export { Session } from './session/session.ts';

export { Money } from './money/money.ts';
export { err, errAsync, ok, okAsync, Result, ResultAsync } from 'neverthrow';
