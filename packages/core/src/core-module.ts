import { defineModule } from './container/module.ts';
import type { Module } from './container/module.ts';
import { singleton } from './container/provider.ts';
import { CurrentScope } from './container/scope.ts';
import type { Scope } from './container/scope.ts';
import { Analytics } from './logging/analytics.ts';
import { Consent } from './logging/consent.ts';
import { createConsoleSink } from './logging/console-sink.ts';
import { FlushLogs } from './logging/flush-logs.ts';
import { LogHub } from './logging/log-hub.ts';
import { LogSinks } from './logging/log-sink.ts';
import type { LogSink } from './logging/log-sink.ts';
import { Logger } from './logging/logger.ts';
import { RedactedKeys } from './logging/redacted-keys.ts';
import { SessionKeeper } from './session/session-keeper.ts';
import { Session } from './session/session.ts';

type CoreExport =
  typeof Session | typeof Logger | typeof Analytics | typeof Consent | typeof FlushLogs;

/**
 * Core's manifest. It exports `Logger`, `Analytics`, `Consent`, `FlushLogs` and `Session`, and opens the first
 * session scope at start.
 */
export const coreModule: Module<CoreExport, never> = /* @__PURE__ */ (() =>
  defineModule({
    name: 'core',
    providers: [
      singleton(Consent),
      singleton(LogHub, [CurrentScope, Consent], createHub, { dispose: (hub) => hub.close() }),
      singleton(Logger, [LogHub], (hub) => hub.logger),
      singleton(Analytics, [LogHub], (hub) => hub.analytics),
      singleton(FlushLogs, [LogHub], (hub) => () => hub.flush()),
      singleton(Session, [CurrentScope, Logger], (app, logger) => new SessionKeeper(app, logger)),
    ],
    exports: [Session, Logger, Analytics, Consent, FlushLogs],
    onStart({ get }) {
      get(LogHub).connect();
      return get(Session).restart();
    },
    // A built sink is younger than the hub, so it is disposed before the hub's last flush.
    onStop: ({ get }) => get(LogHub).flush(),
  }))();

/** Sinks are looked up rather than depended on, so that they and their services may log. */
function createHub(app: Scope, consent: Consent): LogHub {
  const sinks = app
    .get(LogSinks.entries)
    .map(({ subject, key }) => (isSink(subject) ? subject : () => app.get(key)));
  if (sinks.length === 0) sinks.push(createConsoleSink({ level: 'warn' }));
  return new LogHub(sinks, { consent, redactedKeys: app.get(RedactedKeys) });
}

function isSink(subject: unknown): subject is LogSink {
  return typeof subject === 'object' && subject !== null && 'write' in subject;
}
