import { useLayoutEffect } from 'react';
import { parseAddress } from '../address.ts';
import type { Navigator, Visit } from '../navigator.ts';

/** It outlasts the view, which remounts with the session. */
interface Memory {
  shown?: Visit | undefined;
  stopScrolling?: () => void;
  readonly offsets: Map<string, number>;
}

const memories = new WeakMap<Navigator, Memory>();

function memoryOf(navigator: Navigator): Memory {
  if (!memories.has(navigator)) memories.set(navigator, { offsets: new Map() });
  return memories.get(navigator)!;
}

function toOffset(offset: number): boolean {
  scrollTo(0, offset);
  return Math.abs(scrollY - offset) < 1;
}

function toFragment(hash: string): boolean {
  try {
    const target = document.getElementById(decodeURIComponent(hash.slice(1)));
    target?.scrollIntoView();
    return target !== null;
  } catch {
    return false;
  }
}

/** A page may get its content late, so this tries as it grows, until the user takes over. */
function keepTrying(scroll: () => boolean): () => void {
  const life = new AbortController();
  const stop = (): void => life.abort();
  if (scroll() || !('ResizeObserver' in globalThis)) return stop;
  const observer = new ResizeObserver(() => scroll() && stop());
  observer.observe(document.documentElement);
  life.signal.addEventListener('abort', () => observer.disconnect());
  for (const type of ['wheel', 'pointerdown', 'keydown']) {
    addEventListener(type, stop, { signal: life.signal, capture: true });
  }
  return stop;
}

function setRestoration({ type }: { type: string }): void {
  // Across a reload, the browser does this better.
  history.scrollRestoration = type === 'pagehide' ? 'auto' : 'manual';
}

function scrollFor(memory: Memory, visit: Visit | undefined, resumed: Visit | undefined): void {
  const last = memory.shown;
  memory.shown = visit;
  if (!visit || visit.key === last?.key) return;
  memory.stopScrolling?.();

  const { pathname, hash } = parseAddress(visit.address);
  const earlier = visit.action === 'POP' ? visit : resumed;
  const kept = earlier && memory.offsets.get(earlier.key);
  // Replacing the query, as a search field does, refines the page and does not leave it.
  const isRefining =
    visit.action === 'REPLACE' &&
    last &&
    last.address !== visit.address &&
    parseAddress(last.address).pathname === pathname;

  if (last && !isRefining) scrollTo(0, 0);
  if (kept !== undefined) memory.stopScrolling = keepTrying(() => toOffset(kept));
  else if (hash) memory.stopScrolling = keepTrying(() => toFragment(hash));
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
  useLayoutEffect(() => {
    // This runs before React renders the next page, while the old one still has its height.
    const stop = navigator.visit.subscribe((next) => {
      const { shown, offsets } = memoryOf(navigator);
      if (shown && next?.key !== shown.key) offsets.set(shown.key, scrollY);
    });
    const life = new AbortController();
    for (const type of ['pagehide', 'pageshow']) addEventListener(type, setRestoration, life);
    setRestoration({ type: 'pageshow' });
    return () => {
      stop();
      life.abort();
    };
  }, [navigator]);

  useLayoutEffect(
    () => scrollFor(memoryOf(navigator), visit, resumed),
    [navigator, visit, resumed],
  );
}
