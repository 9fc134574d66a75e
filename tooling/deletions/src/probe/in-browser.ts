import type { App, AppOptions, Collection, Entry } from '@mortise/core';
import { Router, type AnyRoute } from '@mortise/router';
import { buildEverything } from './build-everything.ts';
import { createWatchedApp } from './create-watched-app.ts';
import { modulesOf } from './modules-of.ts';
import { note } from './note.ts';

/** What the oracle can do in a page, through the global `probe`. */
interface PageProbe {
  /** The paths of the routes that have a screen. */
  readonly paths: readonly string[];
  /** Whether the app has started, is not navigating, and has not changed the page since the last call. */
  isQuiet(): boolean;
  /** Goes to an address without a reload. Only a link's address must lead to a screen. */
  open(address: string, isLink: boolean): void;
  buildEverything(): Promise<void>;
}

declare global {
  var probe: PageProbe | undefined;
}

const here = (): string => location.pathname + location.search;

function entriesOf(app: App, options: AppOptions): (readonly [string, Entry])[] {
  const collections = modulesOf(options).flatMap(({ contributes }) =>
    contributes.map(({ collection }) => collection as Collection),
  );
  return [...new Set(collections)].flatMap(({ name, entries }) =>
    app.get(entries).map((entry) => [name, entry] as const),
  );
}

/** A fill is the one kind of item that is an async function. It is called when it first renders. */
function watchFill(slot: string, entry: Entry): void {
  const load = entry.subject;
  if (typeof load !== 'function' || load.constructor.name !== 'AsyncFunction') return;
  const name = `fill ${slot} of ${entry.module.name}`;
  note('declared', name);
  const subject = (): unknown => {
    note('reached', name);
    return load();
  };
  Object.assign(entry, { subject: Object.assign(subject, load) });
}

function watchLinks(onChange: () => void): void {
  const seen = new Set<string>();
  new MutationObserver(() => {
    onChange();
    for (const { origin, pathname, search } of document.querySelectorAll('a')) {
      const address = pathname + search;
      if (origin !== location.origin || seen.has(address)) continue;
      seen.add(address);
      note('link', address);
    }
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['href'] });
}

/** Takes the place of `createApp` in a web app. */
export function createProbedApp(options: AppOptions): App {
  let router: Router | undefined;
  let typedAddress: string | undefined = here();
  let hasChanged = true;

  const app = createWatchedApp(options, () => {
    router = app.get(Router);
    router.place.subscribe((place) => {
      if (place?.route) note('reached', `route ${place.route.name}`);
      else if (place && place.address !== typedAddress) {
        note('failure', `The app leads to ${place.address}, which is not found.`);
      }
    });
  });

  const entries = entriesOf(app, options);
  const routes = entries
    .filter(([collection]) => collection === 'Screens')
    .map(([, { subject }]) => (subject as { route: AnyRoute }).route);
  for (const { name } of routes) note('declared', `route ${name}`);
  for (const [collection, entry] of entries) watchFill(collection, entry);
  watchLinks(() => (hasChanged = true));

  globalThis.probe = {
    paths: routes.map(({ path }) => path),
    isQuiet() {
      const isQuiet = !hasChanged && router?.isNavigating.peek() === false;
      hasChanged = false;
      return isQuiet;
    },
    open(address, isLink) {
      typedAddress = isLink ? undefined : address;
      history.pushState(null, '', address);
      dispatchEvent(new PopStateEvent('popstate'));
    },
    buildEverything: () => buildEverything(app, options),
  };
  return app;
}
