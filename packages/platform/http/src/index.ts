export { AccessTokens, type TokenResult } from './access-tokens.ts';
export type { CallOptions, Progress } from './call-options.ts';
export type { HttpClientOptions } from './client-options.ts';
export { Connectivity } from './connectivity.ts';
export { endpoint } from './endpoint.ts';
export type { Endpoint, InputOf, OutputOf, ParamName } from './endpoint.ts';
export type { HttpFailure, HttpIssue, TransportFailure } from './failure.ts';
export { createHttpClient } from './http-client.ts';
export type { CallResult, HttpClient } from './http-client.ts';
export type { HttpInterceptor, HttpRequest, HttpResponse } from './interceptor.ts';
export {
  Http,
  HttpConfig,
  HttpInterceptors,
  httpLogging,
  httpModule,
  PlainHttp,
} from './module.ts';
export type { HttpAttempt } from './report-attempts.ts';
export type { RetryOptions } from './retry.ts';
