import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';

const offScreen: CSSProperties = {
  position: 'fixed',
  inlineSize: 1,
  blockSize: 1,
  insetBlockStart: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

interface AnnouncerProps {
  /** `undefined` until the first page. */
  readonly pathname: string | undefined;
  readonly title: (heading: string | undefined) => string;
  readonly children: ReactNode;
}

/** Does for a navigation what a page load would: sets the title, moves focus and says where we are. */
export function Announcer({ pathname, title, children }: AnnouncerProps): ReactNode {
  const region = useRef<HTMLDivElement>(null);
  const arrivedAt = useRef(pathname);
  const [spoken, setSpoken] = useState('');
  const setTitle = useEffectEvent((heading?: string) => (document.title = title(heading)));

  useEffect(() => {
    const screens = region.current!;
    let isUnannounced = arrivedAt.current !== undefined && arrivedAt.current !== pathname;
    arrivedAt.current = pathname;
    // Focus that is still on show in the page, as in a list beside its detail, stays where it is.
    const focused = document.activeElement;
    if (isUnannounced && !(screens.contains(focused) && isShowing(focused!)))
      screens.focus({ preventScroll: true });

    // The heading may come late, with its data, and it changes with the language.
    const update = (): void => {
      const heading = [...screens.querySelectorAll('h1')].findLast(isShowing)?.textContent;
      const text = setTitle(heading || undefined);
      if (heading && isUnannounced) setSpoken(text);
      isUnannounced &&= !heading;
    };
    const observer = new MutationObserver(update);
    observer.observe(screens, { subtree: true, childList: true, characterData: true });
    update();
    return () => observer.disconnect();
  }, [pathname]);

  return (
    <>
      <div ref={region} tabIndex={-1} style={{ outline: 'none' }}>
        {children}
      </div>
      <div aria-live="polite" aria-atomic style={offScreen}>
        {spoken}
      </div>
    </>
  );
}

function isShowing(element: Element): boolean {
  return element.checkVisibility?.() ?? !element.closest('[style*="display: none"]');
}
