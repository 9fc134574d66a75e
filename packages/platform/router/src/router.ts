import type { IntentMap, Logger, NavigationIntent } from '@mortise/core';
import { computed } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { MouseEvent } from 'react';
import type { Place } from './guards.ts';
import type { Navigator } from './navigator.ts';
import type { Pages } from './pages.ts';
import type { Destination } from './route.ts';

/** Spread these on an `<a>`, or on any component that renders one. */
export interface LinkProps {
  readonly href: string;
  readonly onClick: (event: MouseEvent) => void;
  readonly onPointerEnter: () => void;
  readonly onFocus: () => void;
}

interface Link {
  (to: Destination): LinkProps;
  /** `undefined` if the app has disabled the intent. */
  (event: NavigationIntent): LinkProps | undefined;
}

function isPlainClick(event: MouseEvent): boolean {
  const { metaKey, ctrlKey, shiftKey, altKey, button, defaultPrevented, currentTarget } = event;
  const isElsewhere = currentTarget.matches('[download], [target]:not([target="_self"])');
  return (
    button === 0 && !(metaKey || ctrlKey || shiftKey || altKey || defaultPrevented || isElsewhere)
  );
}

/** Navigates. It lives at the root, so the address outlasts a restart of the session. */
export class Router {
  readonly #navigator: Navigator;
  readonly #pages: Pages;
  readonly #intents: IntentMap;
  readonly #logger: Logger;

  /** Where the user is. `undefined` until the first page is ready. */
  readonly place: ReadonlySignal<Place | undefined> = computed(() => {
    const visit = this.#navigator.visit.value;
    return visit && { route: visit.page.route, address: visit.address };
  });
  /** Whether guards or a screen's code are being waited for. */
  readonly isNavigating: ReadonlySignal<boolean>;

  constructor(navigator: Navigator, pages: Pages, intents: IntentMap, logger: Logger) {
    this.#navigator = navigator;
    this.#pages = pages;
    this.#intents = intents;
    this.#logger = logger;
    this.isNavigating = navigator.isNavigating;
  }

  /** Goes to a destination. Inside one feature, there is no need for an intent. */
  readonly navigate = (to: Destination): void => {
    const isBack = to.mode === 'back' && this.#navigator.canGoBack;
    const isPush = to.mode === 'push' || to.mode === 'detour';
    void this.#navigator.go(isBack ? -1 : this.#addressOf(to), !isPush);
  };

  /** Goes where the app maps an intent. A disabled one goes nowhere. */
  readonly emit = (event: NavigationIntent): void => {
    const to = this.#resolve(event);
    this.#logger.debug('Intent emitted', {
      intent: event.type,
      payload: event.payload,
      route: to?.route.name,
    });
    if (to) this.navigate(to);
  };

  /**
   * A real link: it opens in a new tab, and preloads its screen on hover or focus.
   *
   * @example
   * <a {...link(productRoute.to({ slug }))}>Tarn Jug</a>
   */
  readonly link = ((target: Destination | NavigationIntent): LinkProps | undefined => {
    const to = 'route' in target ? target : this.#resolve(target);
    if (!to) return undefined;
    const preload = (): void => this.preload(to);
    return {
      href: this.#navigator.base + this.#addressOf(to),
      onPointerEnter: preload,
      onFocus: preload,
      onClick: (event) => {
        if (!isPlainClick(event)) return;
        event.preventDefault();
        if ('route' in target) this.navigate(target);
        else this.emit(target);
      },
    };
  }) as Link;

  /** Loads the screen that a destination leads to, once its guards agree. */
  preload(to: Destination): void {
    this.#pages
      .decide(this.#addressOf(to))
      .then((verdict) => this.#pages.load(verdict))
      // A failure shows when the user goes there.
      .catch(() => {});
  }

  #addressOf(to: Destination): string {
    return this.#pages.resolve(to, this.#navigator.address);
  }

  #resolve(event: NavigationIntent): Destination | undefined {
    const to = this.#intents.resolve(event) as Destination | undefined;
    if (to === undefined || typeof to?.address === 'string') return to;
    throw new TypeError(
      `The app maps ${event.type} to something that is not a destination.\n` +
        'Return `someRoute.to(…)`, and annotate the map as `IntentMap<Destination>`.',
    );
  }
}
