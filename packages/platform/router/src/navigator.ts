import type { Logger, Session } from '@mortise/core';
import { effect, signal, untracked } from '@preact/signals-core';
import { createBrowserRouter, redirect, replace } from 'react-router';
import type { DataRouter, RouterState } from 'react-router';
import { addressOf } from './address.ts';
import { RouteObservers } from './guards.ts';
import type { Place } from './guards.ts';
import type { Page, Pages, Verdict } from './pages.ts';
import type { RouteAccess } from './ports.ts';
import { forgetReload, reloadIfReachable, reloadOnce } from './recover.ts';
import type { AnyRoute } from './route.ts';

/** A page, and how the user came to it. */
export interface Visit {
  readonly page: Page;
  readonly address: string;
  /** The address that was asked for, before any redirect. */
  readonly asked: string;
  /** Names the history entry. */
  readonly key: string;
  readonly action: 'PUSH' | 'REPLACE' | 'POP';
}

/**
 * Joins `Pages` to React Router's data router, which owns the history, redirects and superseded
 * navigations. Rendering is the view's job: a tab that is hidden keeps a page that no longer matches.
 */
export class Navigator {
  readonly visit = signal<Visit | undefined>(undefined);
  readonly isNavigating = signal(true);
  readonly base: string;
  readonly #pages: Pages;
  readonly #session: Session;
  readonly #logger: Logger;
  readonly #router: DataRouter;
  readonly #stopWatching: () => void;
  /** The route that is loading, or else the one that shows. */
  readonly #target = signal<AnyRoute | undefined>(undefined);
  #asked = '';
  /** The end of the redirect under way, whose guards have run already. */
  #redirected: Verdict | undefined;

  constructor(pages: Pages, session: Session, logger: Logger, access?: RouteAccess, base = '') {
    this.#pages = pages;
    this.#session = session;
    this.#logger = logger;
    this.base = `/${base}/`.replace(/\/+/g, '/').slice(0, -1);
    this.#router = createBrowserRouter(
      [
        {
          id: 'page',
          path: '*',
          shouldRevalidate: () => true,
          loader: ({ request }) => this.#load(request),
        },
      ],
      { basename: this.base || '/' },
    );
    this.#router.subscribe((state) => this.#arrive(state));
    this.#arrive(this.#router.state);

    // A page, shown or loading, is judged again whenever a ground for showing it changes.
    let last: { route: AnyRoute | undefined; grounds: readonly unknown[] } | undefined;
    this.#stopWatching = effect(() => {
      const route = this.#target.value;
      const grounds = [
        route && pages.isEnabled(route),
        access?.status.value,
        session.current.value,
      ];
      const isStale = last?.route === route && last?.grounds.some((old, i) => old !== grounds[i]);
      last = { route, grounds };
      if (isStale) untracked(() => void this.#router.revalidate());
    });
  }

  /** The address that shows, or that the page was opened at. */
  get address(): string {
    return this.#inApp(this.#router.state.location);
  }

  /** Whether the entry before this one is the app's own. React Router numbers those. */
  get canGoBack(): boolean {
    return ((history.state as { idx?: number } | null)?.idx ?? 0) > 0;
  }

  go(to: string | -1, isReplacing = false): Promise<void> {
    if (to === -1) return this.#router.navigate(-1);
    return this.#router.navigate(to, { replace: isReplacing || to === this.address });
  }

  async retry(): Promise<void> {
    await this.#router.revalidate();
    // Some browsers remember a failed import for as long as the page lives.
    if (this.visit.peek()?.page.kind === 'not-loaded') await reloadIfReachable();
  }

  [Symbol.dispose](): void {
    this.#stopWatching();
    this.#router.dispose();
  }

  #inApp(url: Pick<URL, 'pathname' | 'search' | 'hash'>): string {
    const address = addressOf(url).slice(this.base.length);
    return address.startsWith('/') ? address : `/${address}`;
  }

  async #load(request: Request): Promise<Page> {
    // The first load begins inside the constructor, before there is a router to ask.
    await Promise.resolve();
    request.signal.throwIfAborted();
    const { navigation, location: shown } = this.#router.state;
    // A request has no fragment, and a return address must keep it.
    const address = this.#inApp(navigation.location ?? shown);
    const isStaying = !navigation.location && this.visit.peek() !== undefined;

    let verdict = this.#redirected;
    this.#redirected = undefined;
    try {
      if (verdict?.address !== address) {
        this.#asked = address;
        verdict = await this.#pages.decide(address, isStaying, request.signal);
      }
      if (verdict.address === address) return await this.#pages.load(verdict);
    } catch (error) {
      return { kind: 'failed', route: undefined, error };
    }
    if (!request.signal.aborted) this.#redirected = verdict;
    // A refused address must not stay in the history, or Back would bounce; nor is one added twice.
    const isPush = navigation.historyAction === 'PUSH' && verdict.address !== this.address;
    // In full, because React Router would drop the slash that ends the base path.
    throw (isPush ? redirect : replace)(location.origin + this.base + verdict.address);
  }

  #arrive({ initialized, navigation, location, historyAction, loaderData }: RouterState): void {
    this.isNavigating.value = !initialized || navigation.state !== 'idle';
    this.#target.value = this.#pages.routeAt(this.#inApp(navigation.location ?? location));
    if (!initialized) return;
    const last = this.visit.peek();
    // Outside the base path, nothing matches and nothing loads.
    const page: Page = loaderData['page'] ?? outside;
    const address = this.#inApp(location);
    // The entries that the browser makes itself, as for a `#fragment` link, all have one key.
    const key = `${location.key} ${address}`;
    if (last?.page === page && last.key === key) return;
    this.visit.value = { page, address, asked: this.#asked, key, action: historyAction };

    if (page !== last?.page) {
      if ('error' in page) this.#logger.error('A screen could not be shown', { error: page.error });
      if (page.route) (page.kind === 'not-loaded' ? reloadOnce : forgetReload)(page.route.name);
    }
    if (address !== last?.address) {
      this.#observe(
        { route: page.route, address },
        last && { route: last.page.route, address: last.address },
      );
    }
  }

  #observe(to: Place, from: Place | undefined): void {
    this.#logger.debug('Navigated', { route: to.route?.name });
    const scope = this.#session.current.peek();
    for (const { key } of scope && !scope.closed ? scope.get(RouteObservers.entries) : []) {
      try {
        scope!.get(key)(to, from);
      } catch (error) {
        this.#logger.error('A route observer failed', { error });
      }
    }
  }
}

const outside: Page = { kind: 'not-found', route: undefined };
