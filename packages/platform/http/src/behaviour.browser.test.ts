import { join } from 'node:path';
import { launchBrowser, serveModule } from '@mortise/test-browser';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { testBehaviour } from './behaviour.fixture.ts';
import { startUnrulyServer } from './unruly-server.fixture.ts';

const bundle = await serveModule(join(import.meta.dirname, 'play.fixture.ts'));
const script = await (await fetch(`${bundle.url}/subject.js`)).text();
await bundle.close();
const server = await startUnrulyServer(`<!doctype html><script>${script}</script>`);
const browser = await launchBrowser();
afterAll(async () => {
  await browser.close();
  server.close();
});

async function open(url, options) {
  const page = await browser.newPage(options);
  await page.goto(url);
  const play = (call) => page.evaluate((given) => subject.play({ baseUrl: '', ...given }), call);
  return { page, play };
}

const { page, play } = await open(server.url);

describe('in Chromium', { timeout: 30_000 }, () => {
  testBehaviour(play);

  test('sends an HttpOnly cookie back to its origin', async () => {
    await play({ acts: ['cookie'] });
    expect((await play({ acts: ['200'] })).seen[0].headers.cookie).toBe('refresh=sample');
  });

  test('reports an upload before it is complete', async () => {
    const network = await page.context().newCDPSession(page);
    onTestFinished(() => network.detach());
    await network.send('Network.enable');
    await network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput: 2e6,
    });
    const { up } = await play({
      acts: ['200'],
      target: { method: 'POST' },
      send: 'file',
      progress: true,
    });
    expect(up[0].loaded).toBeLessThan(3e6);
  });

  test('drops the token and the cookie when a tracked upload is redirected', async () => {
    const other = await startUnrulyServer();
    onTestFinished(other.close);
    await play({ acts: ['cookie'] });
    const call = { headers: { authorization: 'Bearer hunter2' } };
    await play({
      acts: [`redirect:${other.url}/play/a?act=200`],
      target: { method: 'PUT' },
      send: 'file',
      progress: true,
      call,
    });
    const [{ headers }] = await (await fetch(`${other.url}/seen/a`)).json();
    expect([headers.authorization, headers.cookie]).toEqual([undefined, undefined]);
  });

  test('works in an insecure context whose navigator.onLine is stuck at false', async () => {
    // The server is its own proxy, which gives it a name that Chromium does not trust.
    const lan = await open('http://shop.test/', { proxy: { server: server.url } });
    const features = await lan.page.evaluate(() => {
      Object.defineProperty(navigator, 'onLine', { value: false });
      return [isSecureContext, 'randomUUID' in crypto, navigator.onLine];
    });
    expect(features).toEqual([false, false, false]);
    const { kind, seen } = await lan.play({ acts: ['503', '200'] });
    expect(kind).toBe('ok');
    expect(seen[1].headers['x-request-id']).toMatch(/^[\da-f]{32}$/);
    expect((await lan.play({ acts: ['drop'] })).kind).toBe('offline');
    expect((await lan.play({ acts: ['200'] })).kind).toBe('ok');
  });

  test('tells a watcher when the connection goes and returns', async () => {
    const tab = (await open(server.url)).page;
    await tab.evaluate(() => {
      new subject.Connectivity('/').isOnline.subscribe((online) => (document.title = online));
    });
    for (const offline of [true, false]) {
      await tab.context().setOffline(offline);
      await expect.poll(() => tab.title(), { timeout: 20_000 }).toBe(String(!offline));
    }
  });
});
