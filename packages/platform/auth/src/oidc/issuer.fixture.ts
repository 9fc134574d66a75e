import Provider from 'oidc-provider';
import { listen } from '../token-server.fixture.ts';

/** A real OpenID provider that rotates refresh tokens, with a sign-in page of two links. */
export async function startIssuer(appUrl: string) {
  const state = { fault: undefined, exchanges: [] };
  const { url, close } = await listen((request, response) => {
    if (state.fault && state.fault.path.test(request.url)) {
      const { status, error } = state.fault;
      response.writeHead(status, {
        'access-control-allow-origin': '*',
        'content-type': 'application/json',
      });
      // Without an error, the body never ends.
      if (error) response.end(JSON.stringify({ error }));
      else response.write('{');
      return;
    }
    void (request.url.startsWith('/interaction/') ? interact : serve)(request, response);
  });

  const provider = new Provider(url, {
    clients: [
      {
        client_id: 'sample',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [`${appUrl}/shop/callback`],
      },
    ],
    claims: { openid: ['sub'], profile: ['name'], email: ['email'] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, name: 'Ada Sample' }) }),
    features: { devInteractions: { enabled: false }, revocation: { enabled: true } },
    pkce: { required: () => true },
    rotateRefreshToken: true,
    clientBasedCORS: () => true,
    cookies: { keys: ['sample'] },
    ttl: Object.fromEntries(
      ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'RefreshToken', 'Session'].map((kind) => [
        kind,
        3600,
      ]),
    ),
  });
  provider.on('grant.success', ({ oidc }) => state.exchanges.push(oidc.params.grant_type));
  provider.on('grant.error', () => state.exchanges.push('error'));
  const serve = provider.callback();

  async function interact(request, response) {
    const { params } = await provider.interactionDetails(request, response);
    const choice = request.url.split('?')[1];
    if (!choice) {
      response.setHeader('content-type', 'text/html');
      return response.end('<a href="?allow">Allow</a> <a href="?deny">Deny</a>');
    }
    const grant = new provider.Grant({ accountId: 'ada', clientId: 'sample' });
    grant.addOIDCScope(params.scope);
    const allowed = { login: { accountId: 'ada' }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(
      request,
      response,
      choice === 'allow' ? allowed : { error: 'access_denied' },
    );
  }
  return Object.assign(state, { url, close });
}
