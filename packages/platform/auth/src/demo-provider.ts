import { err, ok } from '@mortise/core';
import { authFailure } from './failure.ts';
import type { AuthAbilities, AuthProvider, Grant } from './provider.ts';

export interface DemoCredentials {
  readonly email: string;
  readonly password: string;
}

export interface DemoUser {
  readonly id: string;
  readonly email: string;
}

export interface DemoProviderOptions {
  /** Confirmed accounts to start with. */
  readonly accounts?: readonly DemoCredentials[];
  /** Stands in for an email: show the code on screen, or keep it for a test. */
  readonly onCode?: (email: string, code: string) => void;
}

const normal = (email: string): string => email.trim().toLowerCase();
const random = (): number => crypto.getRandomValues(new Uint32Array(1))[0]!;

/**
 * A provider with every ability and no server, for offline work and tests. It is not security:
 * accounts live in memory, and after a reload it takes the stored grant on trust.
 */
export function createDemoProvider({
  accounts = [],
  onCode,
}: DemoProviderOptions = {}): AuthProvider<DemoCredentials, DemoUser, DemoCredentials> &
  AuthAbilities<DemoCredentials> {
  const known = new Map(
    accounts.map(({ email, password }) => [normal(email), { password, isConfirmed: true }]),
  );
  const codes = new Map<string, string>();
  const spent = new Set<string | undefined>();

  const grantFor = (email: string): Grant<DemoUser> => ({
    user: { id: email, email },
    accessToken: `demo-${random()}-${random()}`,
    refreshToken: `demo-${random()}-${random()}`,
  });

  function sendCode(purpose: string, email: string): void {
    const code = String(random() % 1e6).padStart(6, '0');
    codes.set(`${purpose} ${email}`, code);
    onCode?.(email, code);
  }

  function redeem(
    purpose: string,
    identifier: string,
    code: string,
  ): { password: string; isConfirmed: boolean } | undefined {
    const key = `${purpose} ${normal(identifier)}`;
    return codes.get(key) === code.trim() && codes.delete(key)
      ? known.get(normal(identifier))
      : undefined;
  }

  return {
    async signIn({ email, password }) {
      const account = known.get(normal(email));
      if (!account || account.password !== password) return err(authFailure('invalid-credentials'));
      return account.isConfirmed ? ok(grantFor(normal(email))) : err(authFailure('unconfirmed'));
    },
    async refresh({ user, refreshToken }) {
      if (spent.has(refreshToken)) return err(authFailure('refused'));
      spent.add(refreshToken);
      return ok(grantFor(user.email));
    },
    async signOut({ refreshToken }) {
      spent.add(refreshToken);
      return ok();
    },
    async register({ email, password }) {
      if (known.get(normal(email))?.isConfirmed) return ok();
      known.set(normal(email), { password, isConfirmed: false });
      sendCode('confirm', normal(email));
      return ok();
    },
    async confirm({ identifier, code }) {
      const account = redeem('confirm', identifier, code);
      if (!account) return err(authFailure('invalid-code'));
      account.isConfirmed = true;
      return ok();
    },
    async resendCode({ identifier }) {
      if (known.get(normal(identifier))?.isConfirmed === false)
        sendCode('confirm', normal(identifier));
      return ok();
    },
    async startPasswordReset({ identifier }) {
      if (known.has(normal(identifier))) sendCode('reset', normal(identifier));
      return ok();
    },
    async finishPasswordReset({ identifier, code, password }) {
      const account = redeem('reset', identifier, code);
      if (!account) return err(authFailure('invalid-code'));
      Object.assign(account, { password, isConfirmed: true });
      return ok();
    },
  };
}
