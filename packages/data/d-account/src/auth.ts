import { defineAuth } from '@mortise/auth';
import type { Auth as AnyAuth, AuthProvider as AnyProvider } from '@mortise/auth';
import type { Customer } from '@shop/contract';

export interface PasswordCredentials {
  readonly email: string;
  readonly password: string;
}

/** Signing in as `'demo'` enters demo mode, and signing out leaves it. */
export type Credentials = PasswordCredentials | 'demo';

export interface Registration extends PasswordCredentials {
  readonly name: string;
}

export const { Auth, AuthProvider, authModule } = defineAuth<Credentials, Customer, Registration>();
export type Auth = AnyAuth<Credentials, Customer, Registration>;
export type AuthProvider = AnyProvider<Credentials, Customer, Registration>;
