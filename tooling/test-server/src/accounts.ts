import { randomUUID } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A confirmed sample customer, signed in. */
export interface Account {
  readonly id: string;
  readonly email: string;
  readonly name: string;
  readonly password: string;
  readonly accessToken: string;
  readonly refreshToken: string;
  /** Makes a request theirs. */
  readonly headers: { readonly authorization: string };
}

/** Reads the newest code for an address from the mail that a server keeps in its data folder. */
export function lastCode(dataDir: string, email: string): string {
  const code = globSync('mail/*.txt', { cwd: dataDir })
    .sort()
    .map((file) => readFileSync(join(dataDir, file), 'utf8'))
    .filter((mail) => mail.startsWith(`To: ${email.trim().toLowerCase()}\n`))
    .flatMap((mail) => /^\d{6}$/m.exec(mail) ?? [])
    .at(-1);
  if (!code) throw new Error(`This server has mailed no code to ${email}.`);
  return code;
}

/** Registers, confirms and signs in, through the API. */
export async function newAccount(url: string, dataDir: string): Promise<Account> {
  async function post(path: string, body: object): Promise<Response> {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`${url}/api${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`POST ${path} failed: ${await response.text()}`);
    return response;
  }

  const credentials = { email: `sample-${randomUUID()}@example.com`, password: 'sample-password' };
  await post('/accounts', { ...credentials, name: 'Sample Customer' });
  await post('/accounts/confirm', { ...credentials, code: lastCode(dataDir, credentials.email) });
  const response = await post('/sessions', { ...credentials, refreshTokenIn: 'body' });
  const { user, accessToken, refreshToken } = (await response.json()) as Pick<
    Account,
    'accessToken' | 'refreshToken'
  > & { user: Pick<Account, 'id' | 'name'> };
  return {
    ...user,
    ...credentials,
    accessToken,
    refreshToken,
    headers: { authorization: `Bearer ${accessToken}` },
  };
}
