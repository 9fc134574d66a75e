import { err, ok } from '@mortise/core';
import { createHttpClient } from '@mortise/http';
import { afterAll, describe, expect, test } from 'vitest';
import { createServerProvider, login } from '../app.fixture.ts';
import { authFailure, createDemoProvider } from '../index.ts';
import { startTokenServer } from '../token-server.fixture.ts';
import { createProviderContract } from './index.ts';

function demo() {
  const credentials = { email: 'ada@sample.example', password: 'sample-password' };
  const codes = new Map();
  let count = 0;
  return {
    provider: createDemoProvider({
      accounts: [credentials],
      onCode: (to, code) => codes.set(to, code),
    }),
    credentials,
    wrongCredentials: { ...credentials, password: 'wrong' },
    rotates: true,
    newAccount() {
      const email = `new-${count++}@sample.example`;
      return {
        identifier: email,
        registration: { email, password: 'first' },
        credentials: (password = 'first') => ({ email, password }),
        readCode() {
          const code = codes.get(email);
          if (!codes.delete(email)) throw new Error('No code was sent.');
          return code;
        },
      };
    },
  };
}

const server = await startTokenServer();
afterAll(() => server.close());
const overHttp = () => ({
  provider: createServerProvider(createHttpClient({ baseUrl: server.baseUrl })),
  credentials: login('ada'),
  wrongCredentials: { name: 'ada', password: 'wrong' },
  rotates: true,
  async duringOutage(work) {
    server.faults = { '/sign-in': 503, '/refresh': 503 };
    await work().finally(() => (server.faults = {}));
  },
});

describe.each([
  ['the demo provider', demo],
  ['a provider over HTTP', overHttp],
])('%s', (_, options) => {
  test.each(createProviderContract(options()))('$name', async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });
});

async function problems(options) {
  const found = [];
  for (const { run } of createProviderContract(options))
    await run().catch((error) => found.push(error.message));
  return found.join('\n');
}

const granting = (change) => (real) => ({
  signIn: async (input) => (await real.signIn(input)).map((grant) => ({ ...grant, ...change })),
});
const refreshing = (change) => (real) => ({
  refresh: async (grant) => change(await real.refresh(grant)),
});

test.each([
  ['never revokes', demo, () => ({ signOut: async () => ok() }), 'refresh after signOut must fail'],
  ['has a numeric user id', demo, granting({ user: { id: 7 } }), 'string `user.id`'],
  ['counts in seconds', demo, granting({ expiresInMs: 3600 }), 'in milliseconds'],
  ['gives a date of expiry', demo, granting({ expiresInMs: Date.now() }), 'in milliseconds'],
  [
    'drops the rotated token',
    demo,
    refreshing((r) => r.map(({ accessToken }) => ({ accessToken }))),
    'refresh must succeed',
  ],
  [
    'changes the user',
    demo,
    refreshing((r) => r.map((g) => ({ ...g, user: { id: 'x' } }))),
    'keep the user',
  ],
  [
    'hides a refusal',
    demo,
    refreshing((r) => r.mapErr(() => authFailure('unavailable'))),
    'A second refresh',
  ],
  [
    'takes an outage for a refusal',
    overHttp,
    refreshing((r) => r.mapErr(() => authFailure('refused'))),
    'in an outage',
  ],
  [
    'takes any password',
    overHttp,
    (real) => ({ signIn: () => real.signIn(login('ada')) }),
    'A wrong signIn',
  ],
  ['takes any code', demo, () => ({ confirm: async () => ok() }), 'A wrong code'],
  ['resends nothing', demo, () => ({ resendCode: async () => ok() }), 'No code was sent'],
  [
    'has half a reset',
    demo,
    () => ({ finishPasswordReset: undefined }),
    'without `finishPasswordReset`',
  ],
  [
    'reveals accounts',
    demo,
    () => ({ startPasswordReset: async () => err(authFailure('invalid-input')) }),
    'unknown account',
  ],
])('fails a provider that %s', async (_, create, breaking, problem) => {
  const { provider, ...options } = create();
  expect(
    await problems({ ...options, provider: { ...provider, ...breaking(provider) } }),
  ).toContain(problem);
});

test('fails rather than skips abilities that it cannot try', async () => {
  expect(await problems({ ...demo(), newAccount: undefined })).toContain('needs `newAccount`');
});
