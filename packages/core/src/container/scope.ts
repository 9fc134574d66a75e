import { ambientToken } from './key.ts';
import type { AmbientToken, Resolver } from './key.ts';
import type { Module } from './module.ts';
import type { Provider } from './provider.ts';

export interface ScopeOptions {
  /** Replace services, private ones too. What depends on them is rebuilt, in this scope alone. */
  readonly overrides?: readonly Provider[];
  /** Modules that live until this scope closes. Those that the app already has are shared. */
  readonly modules?: readonly Module[];
}

/** Owns services for a while: a session, a request, a screen. `get` sees exported services. */
export interface Scope extends Resolver, AsyncDisposable {
  /** True from the moment that it, or a scope above it, is asked to close. */
  readonly closed: boolean;
  /** Opens a child. If that fails, all that the child had built is disposed. */
  openScope(options?: ScopeOptions): Promise<Scope>;
  /** Looks services up as `module` does. It is how a screen sees what its module sees. */
  within(module: Module): Resolver;
  /**
   * Closes its children, stops its modules and disposes its services, dependants first. Every
   * step runs; those that threw come back in one `AggregateError`. Closing again is safe.
   */
  close(): Promise<void>;
}

/** The scope that owns the service asking for it: the app itself, for a singleton. */
export const CurrentScope: AmbientToken<Scope, 'CurrentScope'> =
  /* @__PURE__ */ ambientToken('CurrentScope');
