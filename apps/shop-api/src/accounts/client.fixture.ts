import { randomUUID } from 'node:crypto';

/** A sample person whom the server has not met. */
export const newPerson = () => ({
  email: `sample-${randomUUID()}@example.com`,
  password: 'sample-password',
  name: 'Sample Person',
  refreshTokenIn: 'body',
});

/** Calls the API at `url` without the contract, so that a test sees exactly what travels. */
export function clientOf({ url }: { url: string }) {
  async function send(method: string, path: string, body?: object, headers: object = {}) {
    const response = await fetch(`${url}/api${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      ...(body && { body: JSON.stringify(body) }),
    });
    const json = JSON.parse((await response.text()) || '{}') as Record<string, unknown>;
    // `outcome` is the problem's code, or `ok`.
    return {
      outcome: response.ok ? 'ok' : json.code,
      status: response.status,
      json,
      headers: response.headers,
    };
  }
  const post = (path: string, body: object, headers?: object) => send('POST', path, body, headers);
  return {
    send,
    post,
    outcome: async (path: string, body: object, headers?: object) =>
      (await post(path, body, headers)).outcome,
    profileStatus: async (token: string) =>
      (await send('GET', '/profile', undefined, { authorization: `Bearer ${token}` })).status,
  };
}
