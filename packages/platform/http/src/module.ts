import { collection, defineModule, scoped, singleton, token } from '@mortise/core';
import { createHttpClient, type HttpClient, type HttpClientOptions } from './http-client.ts';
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
export const Http = token('Http').of<HttpClient>();
export type Http = HttpClient;

/** The app's client with no interceptors, for services that an interceptor itself depends on. */
export const PlainHttp = token('PlainHttp').of<HttpClient>();
export type PlainHttp = HttpClient;

const closing = { dispose: (client: HttpClient) => client.close() };

/** Exports `Http` and `PlainHttp`, and requires `HttpConfig`. */
export const httpModule = defineModule({
  name: 'http',
  requires: [HttpConfig],
  providers: [
    scoped(Http, [HttpConfig, HttpInterceptors], createHttpClient, closing),
    singleton(PlainHttp, [HttpConfig], (options) => createHttpClient(options), closing),
  ],
  exports: [Http, PlainHttp],
});
