import {
  collection,
  contribute,
  DeclaredFlags,
  defineFlag,
  defineModule,
  Flags,
  Logger,
  optional,
  scoped,
  singleton,
  token,
} from '@mortise/core';
import type { HttpClientOptions } from './client-options.ts';
import { Connectivity } from './connectivity.ts';
import { assembleClient, forModule, type HttpClient } from './http-client.ts';
import type { HttpInterceptor } from './interceptor.ts';

/** The port through which an app configures both clients. */
export const HttpConfig = token('HttpConfig').of<HttpClientOptions>();

/**
 * The interceptors of `Http`, in module order: the first sees a request first.
 *
 * @example
 * contributes: [contribute(HttpInterceptors, [Language], acceptLanguage)]
 */
export const HttpInterceptors = collection('HttpInterceptors').of<HttpInterceptor>();

/** A scope's client, with every contributed interceptor. Its calls end when the scope closes. */
export const Http = token('Http').of<HttpClient>({ forModule });
export type Http = HttpClient;

/** The app's client with no contributed interceptors, for services that an interceptor itself depends on. */
export const PlainHttp = token('PlainHttp').of<HttpClient>({ forModule });
export type PlainHttp = HttpClient;

/** Logs every attempt of both clients. It needs `flagsModule` and `coreModule` in the app. */
export const httpLogging = defineFlag('http.logging', false);

const Settings = token('HttpSettings').of<HttpClientOptions>();

function withServices(
  config: HttpClientOptions,
  connectivity: Connectivity,
  flags: Flags | undefined,
  logger: Logger | undefined,
): HttpClientOptions {
  return {
    ...config,
    connectivity,
    onAttempt(attempt) {
      config.onAttempt?.(attempt);
      if (flags?.get(httpLogging)) logger?.info('HTTP request', { ...attempt });
    },
  };
}

const closing = { dispose: (client: HttpClient) => client.close() };

/** Exports `Http`, `PlainHttp` and `Connectivity`, and requires `HttpConfig`. */
export const httpModule = defineModule({
  name: 'http',
  requires: [HttpConfig],
  providers: [
    singleton(
      Connectivity,
      [HttpConfig],
      (config) => config.connectivity ?? new Connectivity(config.baseUrl),
    ),
    singleton(
      Settings,
      [HttpConfig, Connectivity, optional(Flags), optional(Logger)],
      withServices,
    ),
    scoped(
      Http,
      [Settings, HttpInterceptors, HttpInterceptors.entries],
      (settings, interceptors, entries) =>
        assembleClient(
          settings,
          interceptors,
          entries.map(({ module }) => module.name),
        ),
      closing,
    ),
    singleton(PlainHttp, [Settings], (settings) => assembleClient(settings, [], []), closing),
  ],
  exports: [Http, PlainHttp, Connectivity],
  contributes: [contribute(DeclaredFlags, httpLogging)],
});
