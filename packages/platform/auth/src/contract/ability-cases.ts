import type { AuthAbilities, AuthResult, AuthUser } from '../provider.ts';
import { check, fails, succeeds } from './checks.ts';
import type { ContractAccount, ContractCase, ContractOptions } from './options.ts';

/** A code of the same form, so that it is turned down for being wrong rather than malformed. */
const wrong = (code: string): string => (code.startsWith('1') ? '2' : '1') + code.slice(1);
const password = 'Sample-new-password-42';

/** A case for each optional ability that the provider has. */
export function abilityCases<Credentials, User extends AuthUser, Registration>({
  provider,
  newAccount,
}: ContractOptions<Credentials, User, Registration>): ContractCase[] {
  type Account = ContractAccount<Credentials, Registration>;
  type Abilities = AuthAbilities<Registration>;
  const cases: ContractCase[] = [];

  function ask<Name extends keyof Abilities>(
    name: Name,
    input: Parameters<Abilities[Name]>[0],
  ): AuthResult {
    const result = provider[name]?.(input as never);
    check(result, `The provider's other abilities are of no use without \`${name}\`.`);
    return result;
  }

  async function unused(): Promise<Account> {
    check(newAccount, 'The provider has optional abilities, so the contract needs `newAccount`.');
    return newAccount();
  }

  function rule(name: string, isDue: unknown, test: (account: Account) => Promise<void>): void {
    const run = async (): Promise<void> => {
      const account = await unused();
      if (provider.register) await succeeds('register', ask('register', account.registration));
      await test(account);
    };
    if (isDue) cases.push({ name, run });
  }

  async function confirm(account: Account): Promise<void> {
    if (!provider.register || !provider.confirm) return;
    const { identifier } = account;
    await succeeds('confirm', ask('confirm', { identifier, code: await account.readCode() }));
  }

  rule('signs in to a registered account', provider.register, async (account) => {
    await confirm(account);
    await succeeds('signIn after register', provider.signIn(account.credentials()));
  });

  rule('confirms only with the right code', provider.confirm, async (account) => {
    check(provider.register, 'The contract can try `confirm` only after `register`.');
    const [{ identifier }, code] = [account, await account.readCode()];
    await fails('A wrong code', 'invalid-code', ask('confirm', { identifier, code: wrong(code) }));
    await fails('signIn before confirm', 'unconfirmed', provider.signIn(account.credentials()));
    await succeeds('confirm', ask('confirm', { identifier, code }));
  });

  rule('confirms with a code that was sent again', provider.resendCode, async (account) => {
    const { identifier } = account;
    await account.readCode();
    await succeeds('resendCode', ask('resendCode', { identifier }));
    await succeeds('confirm', ask('confirm', { identifier, code: await account.readCode() }));
  });

  const resets = provider.startPasswordReset ?? provider.finishPasswordReset;
  rule('resets a password once, with the right code', resets, async (account) => {
    await confirm(account);
    const { identifier } = account;
    await succeeds('startPasswordReset', ask('startPasswordReset', { identifier }));
    const code = await account.readCode();
    const finish = (tried: string): AuthResult =>
      ask('finishPasswordReset', { identifier, code: tried, password });
    await fails('A wrong code', 'invalid-code', finish(wrong(code)));
    await succeeds('finishPasswordReset', finish(code));
    await fails('A used code', 'invalid-code', finish(code));
    await fails('The old password', 'invalid-credentials', provider.signIn(account.credentials()));
    await succeeds('The new password', provider.signIn(account.credentials(password)));
  });

  if (resets && provider.register) {
    cases.push({
      name: 'does not reveal at a reset whether an account exists',
      async run() {
        const { identifier } = await unused();
        await succeeds('A reset for an unknown account', ask('startPasswordReset', { identifier }));
      },
    });
  }
  return cases;
}
