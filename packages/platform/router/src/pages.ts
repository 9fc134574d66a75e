import { Preloaders } from '@mortise/core';
import type { Flags, Scope, Session } from '@mortise/core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { ComponentType } from 'react';
import { matchRoutes } from 'react-router';
import { parseAddress } from './address.ts';
import { returnAddress, withReturn } from './destination.ts';
import { RouteGuards } from './guards.ts';
import type { RouteAccess } from './ports.ts';
import { readValues } from './read-values.ts';
import { isProtected, lineage } from './route.ts';
import type { AnyRoute, Destination } from './route.ts';
import type { ScreenEntry } from './screen.ts';

/** One screen of a page. A nested route has one for each of its parents too. */
export interface Layer {
  readonly entry: ScreenEntry;
  readonly values: object;
  readonly Screen: ComponentType;
}

export type Page = { readonly route: AnyRoute | undefined } & (
  | { readonly kind: 'ready'; readonly layers: readonly Layer[] }
  | { readonly kind: 'not-found' }
  | { readonly kind: 'failed' | 'not-loaded'; readonly error: unknown }
);

/** Where a navigation ends, and its route if that may show. */
export interface Verdict {
  readonly address: string;
  readonly route: AnyRoute | undefined;
}

const maxRedirects = 20;

function until<T>(source: ReadonlySignal<T>, isReady: (value: T) => boolean): Promise<void> {
  return new Promise((resolve) => {
    const stop = source.subscribe(
      (value) => isReady(value) && queueMicrotask(() => resolve(stop())),
    );
  });
}

/** Decides where an address leads, and loads what shows there. It never touches the history. */
export class Pages {
  readonly #screens: ReadonlyMap<AnyRoute, ScreenEntry>;
  readonly #table: { path: string; route: AnyRoute }[];
  readonly #session: Session;
  readonly #access: RouteAccess | undefined;
  readonly #flags: Flags | undefined;

  constructor(
    screens: readonly ScreenEntry[],
    session: Session,
    access?: RouteAccess,
    flags?: Flags,
  ) {
    this.#screens = new Map(screens.map((entry) => [entry.subject.route, entry]));
    this.#table = [...this.#screens.keys()].map((route) => ({ path: route.path, route }));
    this.#session = session;
    this.#access = access;
    this.#flags = flags;
  }

  routeAt(address: string): AnyRoute | undefined {
    return matchRoutes(this.#table, parseAddress(address).pathname)?.[0]?.route.route;
  }

  entryOf(route: AnyRoute | undefined): ScreenEntry | undefined {
    return route && this.#screens.get(route);
  }

  /** Whether its flags are on. Inside an effect, it is watched like a signal. */
  isEnabled(route: AnyRoute): boolean {
    return lineage(route).every(({ flag }) => !flag || this.#flags?.get(flag));
  }

  /** Where a destination leads from `here`. */
  resolve({ address, mode }: Destination, here: string): string {
    if (mode === 'detour') return withReturn(address, here);
    return (mode === 'return' && this.#returnFrom(here)) || address;
  }

  /** The `returnTo` of an address, if that is a page of the app other than sign-in. */
  #returnFrom(address: string): string | undefined {
    const wanted = returnAddress(address);
    const route = wanted === undefined ? undefined : this.routeAt(wanted);
    return route && route !== this.#access?.signIn.route ? wanted : undefined;
  }

  /** Follows redirects to their end. `isStaying` is for the page that shows already. */
  async decide(start: string, isStaying = false, superseded?: AbortSignal): Promise<Verdict> {
    await until(this.#session.current, (scope) => scope !== undefined);
    if (this.#access) await until(this.#access.status, (status) => status !== 'unknown');

    const trail: string[] = [];
    for (let address = start; ;) {
      superseded?.throwIfAborted();
      const isLoop = trail.includes(address) || trail.length > maxRedirects;
      trail.push(address);
      if (isLoop) {
        const paths = trail.map((each) => parseAddress(each).pathname).slice(0, 6);
        throw new Error(
          `Redirects go round in a loop: ${paths.join(' → ')}.\nCheck the guards, and that sign-in is public.`,
        );
      }
      const route = this.routeAt(address);
      const next = await this.#judge(address, route, isStaying && address === start);
      superseded?.throwIfAborted();
      if (typeof next !== 'string') return { address, route: next ? route : undefined };
      address = next;
    }
  }

  async load({ address, route }: Verdict): Promise<Page> {
    if (!route) return { kind: 'not-found', route };
    const url = parseAddress(address);
    const preloaders = this.#scope.get(Preloaders);
    const loadLayer = async (each: AnyRoute): Promise<Layer> => {
      const entry = this.#screens.get(each)!;
      const [code] = await Promise.all([
        entry.subject.load(),
        ...preloaders.map((load) => load(entry.module)),
      ]);
      return { entry, values: readValues(each, url)!, Screen: code.default };
    };
    try {
      return { kind: 'ready', route, layers: await Promise.all(lineage(route).map(loadLayer)) };
    } catch (error) {
      return { kind: 'not-loaded', route, error };
    }
  }

  get #scope(): Scope {
    return this.#session.scope;
  }

  /** An address to go to instead, or whether the route may show. */
  async #judge(
    address: string,
    route: AnyRoute | undefined,
    isStaying: boolean,
  ): Promise<string | boolean> {
    const url = parseAddress(address);
    if (!route || !lineage(route).every((each) => readValues(each, url))) return false;

    const access = this.#access;
    if (access?.status.peek() === 'signed-in') {
      // Whoever has just signed in here stays until the app's map says where to go.
      if (route === access.signIn.route && !isStaying) return this.#returnFrom(address) ?? '/';
    } else if (isProtected(route)) {
      const { signIn } = access!;
      return route === signIn.route ? address : withReturn(signIn.address, address);
    }

    if (lineage(route).some(({ flag }) => flag)) await this.#flags!.ready();
    if (!this.isEnabled(route)) return false;

    for (const guard of this.#scope.get(RouteGuards)) {
      const instead = await guard({ route, address });
      if (instead) return this.resolve(instead, address);
    }
    return true;
  }
}
