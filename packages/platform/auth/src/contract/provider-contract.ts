import type { AuthUser, Grant } from '../provider.ts';
import { renewGrant } from '../record.ts';
import { abilityCases } from './ability-cases.ts';
import { check, fails, succeeds } from './checks.ts';
import type { ContractCase, ContractOptions } from './options.ts';

/**
 * The rules that `Auth` relies on, as cases for any test runner.
 *
 * @example
 * for (const { name, run } of createProviderContract(options)) test(name, run);
 */
export function createProviderContract<Credentials, User extends AuthUser, Registration>(
  options: ContractOptions<Credentials, User, Registration>,
): ContractCase[] {
  const { provider, credentials, wrongCredentials, rotates, visitProvider, duringOutage } = options;
  const cases: ContractCase[] = [];
  const rule = (name: string, run: () => Promise<void>): void => void cases.push({ name, run });
  // `Auth` hands a provider what it read from storage, never the object that it was given.
  const stored = (grant: Grant<User>): Grant<User> => JSON.parse(JSON.stringify(grant));

  async function signIn(): Promise<Grant<User>> {
    const grant = await succeeds('signIn', provider.signIn(credentials));
    if (grant) return stored(grant);
    check(
      provider.resume && visitProvider,
      'A signIn with no grant needs `resume` and `visitProvider`.',
    );
    await visitProvider();
    const resumed = await succeeds('resume', provider.resume());
    check(resumed, 'resume must give the grant of the sign-in that left the page.');
    return stored(resumed);
  }

  async function refresh(grant: Grant<User>): Promise<Grant<User>> {
    const renewal = await succeeds('refresh', provider.refresh(grant));
    check(
      renewal.accessToken && renewal.accessToken !== grant.accessToken,
      'refresh must give a new access token.',
    );
    check(!renewal.user || renewal.user.id === grant.user.id, 'refresh must keep the user.');
    return stored(renewGrant(grant, renewal));
  }

  rule('signs in with a user and an access token', async () => {
    const { user, accessToken, expiresInMs } = await signIn();
    check(typeof user?.id === 'string' && user.id, 'A grant needs a string `user.id`.');
    check(typeof accessToken === 'string' && accessToken, 'A grant needs a string `accessToken`.');
    check(
      expiresInMs === undefined || (expiresInMs >= 5000 && expiresInMs < Date.now() / 2),
      '`expiresInMs` must be a duration in milliseconds, not seconds or a date.',
    );
    check((await signIn()).user.id === user.id, 'An account must keep its `user.id`.');
  });

  rule('refreshes again and again for the same user', async () => {
    await refresh(await refresh(await signIn()));
  });

  rule('refuses to refresh after sign-out', async () => {
    const grant = await refresh(await signIn());
    await succeeds('signOut', provider.signOut(grant));
    await fails('refresh after signOut', 'refused', provider.refresh(grant));
    // Any result will do, but a refresh that lands late makes `Auth` revoke a second time.
    await provider.signOut(grant);
  });

  if (wrongCredentials !== undefined) {
    rule('turns down wrong credentials', () =>
      fails('A wrong signIn', 'invalid-credentials', provider.signIn(wrongCredentials)),
    );
  }

  if (rotates) {
    rule('refuses a spent refresh token', async () => {
      const grant = await signIn();
      await refresh(grant);
      await fails('A second refresh with one token', 'refused', provider.refresh(grant));
    });
  }

  if (provider.resume) {
    rule('resumes a sign-in only once', async () => {
      await signIn();
      const again = await succeeds('resume', provider.resume!());
      check(again === undefined, 'resume must give `undefined` when no sign-in is pending.');
    });
  }

  if (duringOutage) {
    rule('keeps the session through an outage', async () => {
      const grant = await signIn();
      await duringOutage(async () => {
        await fails('refresh in an outage', 'unavailable', provider.refresh(grant));
        await fails('signIn in an outage', 'unavailable', provider.signIn(credentials));
      });
      await refresh(grant);
    });
  }

  return [...cases, ...abilityCases(options)];
}
