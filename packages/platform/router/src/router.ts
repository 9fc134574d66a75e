import { token } from '@mortise/core';
import type { NavigationIntent } from '@mortise/core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { MouseEvent } from 'react';
import type { Place } from './guards.ts';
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

/** Navigates. It lives at the root, so the address outlasts a restart of the session. */
export interface Router {
  /** Where the user is. `undefined` until the first page is ready. */
  readonly place: ReadonlySignal<Place | undefined>;
  /** Whether guards or a screen's code are being waited for. */
  readonly isNavigating: ReadonlySignal<boolean>;
  /** Goes to a destination. Inside one feature, there is no need for an intent. */
  readonly navigate: (to: Destination) => void;
  /** Goes where the app maps an intent. A disabled one goes nowhere. */
  readonly emit: (event: NavigationIntent) => void;
  /**
   * A real link: it opens in a new tab, and preloads its screen on hover or focus.
   *
   * @example
   * <a {...link(productRoute.to({ slug }))}>Tarn Jug</a>
   */
  readonly link: Link;
  /** Loads the screen that a destination leads to, once its guards agree. */
  readonly preload: (to: Destination) => void;
}

export const Router = /* @__PURE__ */ token('Router').of<Router>();
