import { expectTypeOf } from 'vitest';
import {
  bootable,
  collection,
  contribute,
  createApp,
  CurrentScope,
  defineModule,
  optional,
  scoped,
  singleton,
  token,
  transient,
} from '../index.ts';
import type { Module } from '../index.ts';

const PageSize = token('PageSize').of<number>();
const Retries = token('Retries').of<number>();
const Names = collection('Names').of<string>();

class Http {
  get(): void {}
}
class CachingHttp extends Http {
  clear(): void {}
}
class Api {
  readonly http: Http;
  constructor(http: Http) {
    this.http = http;
  }
}
class Orders {
  readonly parts: unknown;
  constructor(api: Api, size?: number) {
    this.parts = [api, size];
  }
}

const http = defineModule({ name: 'http', providers: [singleton(Http)], exports: [Http] });

// A well-wired module compiles, and its type holds only its exports, intents and name.
const orders = defineModule({
  name: 'orders',
  imports: [http],
  requires: [PageSize],
  providers: [
    scoped(Api, [Http], { eager: true, dispose: (api) => api.http.get() }),
    scoped(Orders, [Api, PageSize], (api, size) => new Orders(api, size)),
    transient(Retries, [Names, Names.entries, CurrentScope], (names) => names.length),
  ],
  exports: [Orders, Http],
  contributes: [contribute(Names, 'plain'), contribute(Names, [PageSize], (n) => n.toFixed())],
  onStart: ({ get }) => expectTypeOf(get(PageSize)).toEqualTypeOf<number>(),
});
expectTypeOf(orders).toEqualTypeOf<Module<typeof Orders | typeof Http, never, 'orders'>>();
expectTypeOf(defineModule({ name: 'bare' })).toEqualTypeOf<Module<never, never, 'bare'>>();

// A dependency that is out of sight is an error on its own line.
defineModule({
  name: 'blind',
  imports: [orders],
  requires: [PageSize],
  providers: [
    singleton(token('Fine').of<unknown>(), [Orders, Http, optional(Retries)], () => 1),
    // @ts-expect-error orders keeps Api private
    singleton(token('Private').of<unknown>(), [Api], () => 1),
    // @ts-expect-error a token of the same type is another key
    singleton(token('Twin').of<unknown>(), [Retries], () => 1),
    // @ts-expect-error a subclass is another key
    singleton(token('Subclass').of<unknown>(), [CachingHttp], () => 1),
  ],
  contributes: [
    contribute(Names, 'fine'),
    // @ts-expect-error contributions see what providers see
    contribute(Names, [Api], () => 'private'),
  ],
  onStart: ({ get }) => {
    // @ts-expect-error and so do hooks
    get(Api);
  },
});

// An export must be provided or imported.
defineModule({
  name: 'hollow',
  imports: [http],
  requires: [PageSize],
  exports: [
    Http,
    // @ts-expect-error nothing provides it
    Orders,
    // @ts-expect-error a port is somebody else's to export
    PageSize,
  ],
});

// A constructor must fit its list.
singleton(Orders, [Api]);
singleton(Orders, [Api, optional(PageSize)]);
// @ts-expect-error no list
singleton(Api);
// @ts-expect-error too few
singleton(Api, []);
// @ts-expect-error too many
singleton(Api, [Http, PageSize]);
// @ts-expect-error the wrong order
singleton(Orders, [PageSize, Api]);
// @ts-expect-error it may be undefined
singleton(Api, [optional(Http)]);

// A factory must make what its key promises.
// @ts-expect-error a string is no number
singleton(PageSize, [], () => '20');
// @ts-expect-error an async factory needs `bootable`
singleton(PageSize, [], async () => 20);
// @ts-expect-error it takes more than the list gives
singleton(PageSize, [], (size: number) => size);
bootable(PageSize, [Retries], async (retries) => retries, { dispose: (size) => size.toFixed() });
// @ts-expect-error a string is no number
bootable(PageSize, [], async () => '20');
// @ts-expect-error only a scoped service can be eager
singleton(PageSize, [], () => 20, { eager: true });
// @ts-expect-error a number is no name
contribute(Names, 1);

const app = createApp({ modules: [orders], overrides: [singleton(PageSize, [], () => 20)] });
expectTypeOf(app.get(Orders)).toEqualTypeOf<Orders>();
expectTypeOf(app.get(Names)).toEqualTypeOf<readonly string[]>();
expectTypeOf(app.find(PageSize)).toEqualTypeOf<number | undefined>();
