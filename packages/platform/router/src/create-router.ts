import type { IntentMap, Logger, NavigationIntent } from '@mortise/core';
import { computed } from '@preact/signals-core';
import type { MouseEvent } from 'react';
import type { Navigator } from './navigator.ts';
import type { Pages } from './pages.ts';
import type { Destination } from './route.ts';
import type { LinkProps, Router } from './router.ts';

function isPlainClick(event: MouseEvent): boolean {
  const { metaKey, ctrlKey, shiftKey, altKey, button, defaultPrevented, currentTarget } = event;
  const isElsewhere = currentTarget.matches('[download], [target]:not([target="_self"])');
  return (
    button === 0 && !(metaKey || ctrlKey || shiftKey || altKey || defaultPrevented || isElsewhere)
  );
}

export function createRouter(
  navigator: Navigator,
  pages: Pages,
  intents: IntentMap,
  logger: Logger,
): Router {
  const addressOf = (to: Destination): string => pages.resolve(to, navigator.address);

  function destinationOf(event: NavigationIntent): Destination | undefined {
    const to = intents.resolve(event) as Destination | undefined;
    if (to === undefined || typeof to?.address === 'string') return to;
    throw new TypeError(
      `The app maps ${event.type} to something that is not a destination.\n` +
        'Return `someRoute.to(…)`, and annotate the map as `IntentMap<Destination>`.',
    );
  }

  function navigate(to: Destination): void {
    const isBack = to.mode === 'back' && navigator.canGoBack;
    const isPush = to.mode === 'push' || to.mode === 'detour';
    void navigator.go(isBack ? -1 : addressOf(to), !isPush);
  }

  function emit(event: NavigationIntent): void {
    const to = destinationOf(event);
    logger.debug('Intent emitted', {
      intent: event.type,
      payload: event.payload,
      route: to?.route.name,
    });
    if (to) navigate(to);
  }

  function preload(to: Destination): void {
    pages
      .decide(addressOf(to))
      .then((verdict) => pages.load(verdict))
      // A failure shows when the user goes there.
      .catch(() => {});
  }

  function link(to: Destination): LinkProps;
  function link(event: NavigationIntent): LinkProps | undefined;
  function link(target: Destination | NavigationIntent): LinkProps | undefined {
    const to = 'route' in target ? target : destinationOf(target);
    if (!to) return undefined;
    return {
      href: navigator.base + addressOf(to),
      onPointerEnter: () => preload(to),
      onFocus: () => preload(to),
      onClick: (event) => {
        if (!isPlainClick(event)) return;
        event.preventDefault();
        if ('route' in target) navigate(target);
        else emit(target);
      },
    };
  }

  const place = computed(() => {
    const visit = navigator.visit.value;
    return visit && { route: visit.page.route, address: visit.address };
  });
  return { place, isNavigating: navigator.isNavigating, navigate, emit, link, preload };
}
