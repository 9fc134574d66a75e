import { ModuleBoundary, ScopeProvider } from '@mortise/react';
import type { FailedProps } from '@mortise/react';
import { createContext, Suspense, use, useMemo } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { parseAddress } from '../address.ts';
import type { Visit } from '../navigator.ts';
import type { Layer } from '../pages.ts';
import type { Route } from '../route.ts';

export interface Fallbacks {
  /** Shown until the first screen is ready, and while a screen suspends. */
  readonly fallback?: ReactNode;
  /** For an unknown address, one that does not fit its route, or a route whose flag is off. */
  readonly notFound: ComponentType;
  /** For a screen that failed to load or to render, a guard that threw, or a redirect loop. */
  readonly failed: ComponentType<FailedProps>;
}

// Screens read the address from their own page, so one in a hidden tab keeps seeing its own.
const LayersContext = createContext<readonly Layer[]>([]);
const OutletContext = createContext<ReactNode>(undefined);

interface PageViewProps {
  readonly visit: Visit;
  readonly fallbacks: Fallbacks;
  readonly retry: () => void;
}

export function PageView({ visit, fallbacks, retry }: PageViewProps): ReactNode {
  const { notFound: NotFound, failed: Failed } = fallbacks;
  const { page } = visit;
  if (page.kind === 'not-found') return <NotFound />;
  if (page.kind !== 'ready') return <Failed error={page.error} retry={retry} />;

  const segments = parseAddress(visit.address).pathname.split('/');
  const screens = page.layers.reduceRight<ReactNode>((outlet, layer) => {
    const { name, path } = layer.entry.subject.route;
    // Other parameters are another visit, with fresh state. Another query is the same visit.
    const key = [name, ...segments.slice(0, path.split('/').length)].join('/');
    return <LayerView key={key} layer={layer} outlet={outlet} fallbacks={fallbacks} />;
  }, undefined);
  return <LayersContext value={page.layers}>{screens}</LayersContext>;
}

function LayerView(props: { layer: Layer; outlet: ReactNode; fallbacks: Fallbacks }): ReactNode {
  const {
    entry: { module, subject },
    Screen,
  } = props.layer;
  const { failed: Failed, fallback } = props.fallbacks;
  const screen = useMemo(() => <Screen />, [Screen]);
  const owned = module.providers.filter(({ key }) => subject.owns?.includes(key));
  return (
    <ModuleBoundary module={module} failed={Failed}>
      <OutletContext value={props.outlet}>
        <Suspense fallback={fallback}>
          {owned.length > 0 ? <ScopeProvider overrides={owned}>{screen}</ScopeProvider> : screen}
        </Suspense>
      </OutletContext>
    </ModuleBoundary>
  );
}

/** The screen of the nested route that is showing, if there is one. */
export function useOutlet(): ReactNode {
  return use(OutletContext);
}

/** A route's parameters and query if it is part of this page, as a parent asks about its child. */
export function useOptionalRoute<Values>(route: Route<Values, never>): Values | undefined {
  return use(LayersContext).find(({ entry }) => entry.subject.route === route)?.values as
    Values | undefined;
}

/**
 * The parameters and the query of the screen's route, or of one of its parents.
 *
 * @example
 * const { slug } = useRoute(productRoute);
 */
export function useRoute<Values>(route: Route<Values, never>): Values {
  const values = useOptionalRoute(route);
  if (values) return values;
  throw new Error(
    `A component read the route ${route.name} outside its screen.\nUse \`useOptionalRoute\` there.`,
  );
}
