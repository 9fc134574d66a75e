import assert from 'node:assert/strict';
import {
  bootable,
  collection,
  contribute,
  createApp,
  defineModule,
  disabled,
  intent,
  mapIntents,
  scoped,
  singleton,
  token,
} from '@mortise/core';
import type { App, Module, Provider, Token } from '@mortise/core';

const Members = collection('Members').of<object>();
const service = (name: string): Token<object> => token(name).of<object>();
const make = (...deps: object[]): object => ({ deps });

/**
 * Defines, starts and builds an app whose every module uses each part of a manifest: two imports,
 * a port, five services (a bootable and a scoped one among them), a contribution, an intent and a
 * hook. A part whose cost grew faster than the app would show.
 */
export async function startLargeApp(size: number): Promise<App> {
  const modules: Module<Token<object>>[] = [];
  const overrides: Provider[] = [];
  let started = 0;
  for (let at = 0; at < size; at++) {
    const imports = at < 2 ? [] : [modules[Math.floor(at / 2)]!, modules[Math.floor(at / 3)]!];
    const [port, client, api] = [service('Port'), service('Client'), service('Api')];
    const [cache, facade, state] = [service('Cache'), service('Facade'), service('State')];
    overrides.push(singleton(port, [], make));
    modules.push(
      defineModule({
        name: `module${at}`,
        imports,
        requires: [port],
        providers: [
          bootable(client, [port], async () => make()),
          singleton(
            api,
            imports.map((module) => module.exports[0]!),
            make,
          ),
          singleton(cache, [client], make),
          singleton(facade, [api, cache], make),
          scoped(state, [facade], make),
        ],
        exports: [facade],
        contributes: [contribute(Members, [state], make)],
        intents: [intent(`module${at}.left`).of()],
        onStart: () => started++,
      }),
    );
  }
  const mapping = modules.flatMap((module) => module.intents.map(({ type }) => [type, disabled]));
  const navigation = mapIntents(modules, Object.fromEntries(mapping));
  const app = createApp({ modules, overrides, navigation });
  await app.start();
  assert.equal((await app.openScope()).get(Members).length, size);
  assert.equal(started, size);
  return app;
}
