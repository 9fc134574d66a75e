import type { AuthProvider, AuthUser } from '../provider.ts';

/** One rule. `run` rejects, and says why, if the provider breaks it. Run cases one at a time. */
export interface ContractCase {
  readonly name: string;
  readonly run: () => Promise<void>;
}

/** An account that does not exist yet. */
export interface ContractAccount<Credentials, Registration> {
  readonly identifier: string;
  readonly registration: Registration;
  /** The credentials with the registered password, or with the one given. */
  credentials(password?: string): Credentials;
  /** The code last sent to the account. It should wait for one that it has not given before. */
  readCode(): string | Promise<string>;
}

export interface ContractOptions<Credentials, User extends AuthUser, Registration> {
  readonly provider: AuthProvider<Credentials, User, Registration>;
  /** Those of a confirmed account. The suite does not change it. */
  readonly credentials: Credentials;
  /** Leave them out only if the provider's own page asks for the password. */
  readonly wrongCredentials?: Credentials;
  /** Whether a refresh token works once. False if it lives in a cookie, out of the suite's sight. */
  readonly rotates: boolean;
  /** Acts as the user on the provider's page, after a `signIn` that left, until `resume` is due. */
  readonly visitProvider?: () => Promise<void>;
  /** Runs `work` while the service is down or out of reach. Leave it out if there is no service. */
  readonly duringOutage?: (work: () => Promise<void>) => Promise<void>;
  /** Needed with optional abilities. Without `register`, it must create a confirmed account. */
  readonly newAccount?: () =>
    | ContractAccount<Credentials, Registration>
    | Promise<ContractAccount<Credentials, Registration>>;
}
