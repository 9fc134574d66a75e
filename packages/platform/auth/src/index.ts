export { Auth, type AuthChange, type AuthOptions, type AuthStatus } from './auth.ts';
export {
  createDemoProvider,
  type DemoCredentials,
  type DemoProviderOptions,
  type DemoUser,
} from './demo-provider.ts';
export { authFailure, type AuthFailure } from './failure.ts';
export { AuthHooks, type AuthHook } from './follow-user.ts';
export { AuthConfig, authModule, defineAuth, type TypedAuth } from './module.ts';
export {
  AuthProvider,
  type AuthAbilities,
  type AuthResult,
  type AuthUser,
  type Grant,
  type Renewal,
} from './provider.ts';
export type { SignOutReason } from './record.ts';
