import { useLayoutEffect, useRef } from 'react';
import { parseAddress } from '../address.ts';
import type { Navigator, Visit } from '../navigator.ts';

const offsets = new WeakMap<Navigator, Map<string, number>>();

function fragmentTarget(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

/**
 * Scrolls a new page to its top or its fragment, and a page that the user comes back to, by history
 * or by tab, to where they left it. `resumed` is the earlier visit that a tab goes on with.
 */
export function useScroll(
  navigator: Navigator,
  visit: Visit | undefined,
  resumed: Visit | undefined,
): void {
  const shown = useRef(visit);

  useLayoutEffect(() => {
    const saved = offsets.get(navigator) ?? new Map<string, number>();
    offsets.set(navigator, saved);
    // This runs before React renders the next page, while the old one still has its height.
    const stop = navigator.visit.subscribe((next) => {
      if (shown.current && next?.key !== shown.current.key) saved.set(shown.current.key, scrollY);
    });
    // Across a reload, the browser does this better.
    const setMode = ({ type }: { type: string }): void => {
      history.scrollRestoration = type === 'pagehide' ? 'auto' : 'manual';
    };
    const life = new AbortController();
    for (const type of ['pagehide', 'pageshow']) addEventListener(type, setMode, life);
    setMode({ type: 'pageshow' });
    return () => (stop(), life.abort());
  }, [navigator]);

  useLayoutEffect(() => {
    const last = shown.current;
    shown.current = visit;
    if (!visit || visit.key === last?.key) return;
    const { pathname, hash } = parseAddress(visit.address);
    const kept = offsets
      .get(navigator)
      ?.get(visit.action === 'POP' ? visit.key : (resumed?.key ?? ''));
    // Replacing the query, as a search field does, refines the page and does not leave it.
    const isRefining =
      visit.action === 'REPLACE' &&
      last &&
      last.address !== visit.address &&
      parseAddress(last.address).pathname === pathname;

    const target = fragmentTarget(hash);
    if (kept !== undefined) scrollTo(0, kept);
    else if (target) target.scrollIntoView();
    else if (last && !isRefining) scrollTo(0, 0);
  }, [navigator, visit, resumed]);
}
