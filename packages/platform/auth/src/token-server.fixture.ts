import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Serves `handler` on loopback. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * An API whose refresh tokens work once: a second use ends the whole session. Anything outside
 * `/api` comes from `pageUrl`, so that a page can share its origin.
 */
export async function startTokenServer(pageUrl?: string) {
  const access = new Map();
  const refresh = new Map();
  const held = [];
  const state = {
    /** By path: a status to answer with, or `drop` to cut the connection. */
    faults: {},
    /** Paths whose answers wait for `release`. The request itself has had its effect by then. */
    holding: new Set(),
    expiresInMs: undefined,
    usesCookie: false,
    rotates: true,
    redirectTo: '',
    calls: [],
    issued: [],
    reuses: 0,
    to: (path) => state.calls.filter((call) => call.path === path),
    expireAccess: () => access.forEach((entry) => (entry.isExpired = true)),
    endSessions: () => access.forEach(({ session }) => (session.isOver = true)),
    releaseOne: (index) => held.splice(index % held.length, 1)[0]?.(),
    release() {
      state.holding.clear();
      for (const resume of held.splice(0)) resume();
    },
  };

  function grant(session, hasRefreshToken = true) {
    const [accessToken, refreshToken] = [randomUUID(), randomUUID()];
    state.issued.push(accessToken, refreshToken);
    access.set(accessToken, { session });
    const body = { user: { id: session.user }, accessToken, expiresInMs: state.expiresInMs };
    if (!hasRefreshToken) return [200, { accessToken }];
    refresh.set(refreshToken, { session });
    if (!state.usesCookie) return [200, { ...body, refreshToken }];
    return [200, body, { 'set-cookie': `refresh=${refreshToken}; HttpOnly; SameSite=Strict` }];
  }

  function answer(path, body, bearer, cookie) {
    const entry = refresh.get(body.refreshToken ?? cookie?.replace('refresh=', ''));
    switch (path) {
      case '/sign-in':
        return body.password === 'sample-hunter2' ? grant({ user: body.name }) : [401];
      case '/refresh':
        if (entry?.isSpent) [entry.session.isOver, state.reuses] = [true, state.reuses + 1];
        if (!entry || entry.session.isOver) return [401];
        entry.isSpent = state.rotates;
        return grant(entry.session, state.rotates);
      case '/sign-out':
        if (entry) entry.session.isOver = true;
        return [200];
      case '/moved':
        return [307, {}, { location: state.redirectTo }];
      default:
        if (!bearer || bearer.isExpired || bearer.session.isOver) return [401];
        return [200, { owner: bearer.session.user }];
    }
  }

  const { url, close } = await listen(async (request, response) => {
    if (!request.url.startsWith('/api/')) {
      const page = await fetch(pageUrl + request.url);
      response.setHeader('content-type', page.headers.get('content-type'));
      return void response.end(await page.text());
    }
    const { authorization, cookie, 'x-sender': sender } = request.headers;
    const path = request.url.slice('/api'.length);
    const input = JSON.parse((await text(request).catch(() => '')) || '{}');
    const bearer = access.get(authorization?.replace('Bearer ', ''));
    const fault = state.faults[path];
    const [status, body = {}, headers] = fault ? [fault] : answer(path, input, bearer, cookie);
    state.calls.push({ path, status, authorization, sender, owner: bearer?.session.user });
    if (state.holding.has(path)) await new Promise((resume) => held.push(resume));
    if (fault === 'drop') return void response.destroy();
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(JSON.stringify(body));
  });
  return Object.assign(state, { url, baseUrl: `${url}/api`, close });
}
