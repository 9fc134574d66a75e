import type { Entry, IntentMap, NavigationIntent } from '@mortise/core';
import { createBrowserRouter, data, matchRoutes, replace } from 'react-router';
import type { DataRouter, RouteObject } from 'react-router';
import type { RouteAccess } from './access.ts';
import { readSearch } from './route.ts';
import type { Destination } from './route.ts';
import { FailureView, FrameView, screenView } from './route-views.tsx';
import type { Screen } from './screen.ts';

type ScreenEntry = Entry<unknown, Screen>;

const notFound = (): never => {
  throw data(null, { status: 404 });
};

/** Navigates. It lives at the root, so the address outlasts a restart of the session. */
export class Router {
  /** @internal */
  readonly dataRouter: DataRouter;
  readonly #navigation: IntentMap;

  constructor(screens: readonly ScreenEntry[], navigation: IntentMap, access?: RouteAccess) {
    this.#navigation = navigation;
    const pages = [
      ...screens.map((entry) => toRouteObject(entry, access)),
      { path: '*', loader: notFound, element: null },
    ];
    // Failures are caught below the frame, which therefore stays usable.
    this.dataRouter = createBrowserRouter([
      {
        Component: FrameView,
        children: [{ ErrorBoundary: FailureView, HydrateFallback: () => null, children: pages }],
      },
    ]);
  }

  /** Goes to a destination, or to an address inside the app. */
  readonly navigate = (to: Destination | string): void => {
    void this.dataRouter.navigate(typeof to === 'string' ? to : to.href);
  };

  /** Goes where the app maps an intent. A disabled one goes nowhere. */
  readonly emit = (event: NavigationIntent): void => {
    const href = this.hrefOf(event);
    if (href !== undefined) this.navigate(href);
  };

  /** The address that an intent leads to, for a link, or `undefined` if it is disabled. */
  readonly hrefOf = (event: NavigationIntent): string | undefined => {
    const destination = this.#navigation.resolve(event) as Partial<Destination> | undefined;
    if (destination !== undefined && typeof destination?.href !== 'string') {
      throw new TypeError(
        `The app maps ${event.type} to something that is not a destination.\n` +
          'Return `someRoute.to(…)`, and annotate the map as `IntentMap<Destination>`.',
      );
    }
    return destination?.href;
  };

  /** Starts loading the screen of a public address. */
  readonly preload = (href: string): void => {
    const entry: ScreenEntry | undefined = matchRoutes(this.dataRouter.routes, href)?.at(-1)?.route
      .handle;
    // A failure shows when the user goes there.
    if (entry?.subject.route.public) entry.subject.load().catch(() => {});
  };

  [Symbol.dispose](): void {
    this.dataRouter.dispose();
  }
}

function toRouteObject(entry: ScreenEntry, access: RouteAccess | undefined): RouteObject {
  const { route, load } = entry.subject;
  return {
    path: route.path,
    handle: entry,
    Component: screenView(entry.module),
    // Not React Router's `lazy`, which would run a screen's code before access is checked.
    async loader({ request }) {
      if (!route.public && !(await access!.isSignedIn())) throw replace(access!.signIn.href);
      if (!readSearch(route, new URL(request.url).search)) notFound();
      return load();
    },
  };
}
