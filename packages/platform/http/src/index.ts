export { AccessTokens, type TokenResult } from './access-tokens.ts';
export type { CallOptions } from './call-options.ts';
export { endpoint } from './endpoint.ts';
export type { Endpoint, InputOf, OutputOf, ParamName } from './endpoint.ts';
export type { HttpFailure, HttpIssue, TransportFailure } from './failure.ts';
export { createHttpClient } from './http-client.ts';
export type { CallResult, HttpClient, HttpClientOptions } from './http-client.ts';
export type { HttpInterceptor, HttpRequest, HttpResponse } from './interceptor.ts';
export { Http, HttpConfig, HttpInterceptors, httpModule, PlainHttp } from './module.ts';
