export { collection, contribute } from './container/collection.ts';
export type { Collection, CollectionOptions, Entry, Wiring } from './container/collection.ts';
export { createApp } from './container/create-app.ts';
export type { App, AppOptions } from './container/create-app.ts';
export type { AppDescription, ScopeDescription } from './container/describe.ts';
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
  TokenOptions,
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

export { Preloaders } from './preloaders.ts';
export { slot } from './slot.ts';
export type { Slot, SlotFill } from './slot.ts';

export { coreModule } from './core-module.ts';
export { Session } from './session/session.ts';
export { SessionOverrides } from './session/session-overrides.ts';

export { Money } from './money/money.ts';
export { err, ok, Result } from 'neverthrow';

export { Logger, type LogFields } from './logging/logger.ts';

export { AppStorage, type StorageFailure } from './storage/app-storage.ts';
export { SecureStorage, secureStorageModule, storageModule } from './storage/module.ts';
export {
  createMemoryAdapter,
  SecureStorageAdapter,
  StorageAdapter,
} from './storage/storage-adapter.ts';
export { defineStored, type Stored, type StoredOptions } from './storage/stored.ts';

export { handle, MediatorMiddleware, sends } from './mediator/handlers.ts';
export { Mediator } from './mediator/mediator.ts';
export {
  notification,
  query,
  request,
  type Message,
  type MessageType,
} from './mediator/message.ts';
export { mediatorModule } from './mediator/module.ts';

export { Analytics } from './logging/analytics.ts';
export { Consent, type ConsentState } from './logging/consent.ts';
export { createConsoleSink, type ConsoleSinkOptions } from './logging/console-sink.ts';
export { createLogger, type LoggerOptions } from './logging/create-logger.ts';
export { FlushLogs } from './logging/flush-logs.ts';
export { logLevels, LogSinks } from './logging/log-sink.ts';
export type { LogEntry, LogLevel, LogSink, LogSinkOptions } from './logging/log-sink.ts';
export { createMemorySink, type MemorySink } from './logging/memory-sink.ts';
export { createOtlpSink, type OtlpSinkOptions } from './logging/otlp-sink.ts';
export { redact, type RedactOptions } from './logging/redact.ts';
export { RedactedKeys } from './logging/redacted-keys.ts';

export { FlagSource, type FlagContext, type FlagReader } from './flags/flag-source.ts';
export { DeclaredFlags, defineFlag, type Flag, type FlagValue } from './flags/flag.ts';
export { Flags, type FlagsOptions, type FlagState } from './flags/flags.ts';
export { flagsModule } from './flags/module.ts';
export { createOpenFeatureSource, type OpenFeatureApi } from './flags/open-feature-source.ts';

export { ConfigError, type ConfigProblem } from './config/config-error.ts';
export type { Config, Setting } from './config/config.ts';
export { defineConfig } from './config/define-config.ts';
export { envBoolean } from './config/env-boolean.ts';
export { provideConfig, readConfig, type Environment } from './config/read-config.ts';
