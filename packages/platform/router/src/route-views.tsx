import type { Module } from '@mortise/core';
import { ModuleBoundary } from '@mortise/react';
import { createContext, use } from 'react';
import type { ComponentType, ReactNode } from 'react';
import {
  isRouteErrorResponse,
  Outlet,
  ScrollRestoration,
  useLoaderData,
  useLocation,
  useRouteError,
} from 'react-router';

export interface RouterViewProps {
  /** Stays mounted around every screen: usually the shell. */
  readonly frame: ComponentType<{ readonly children: ReactNode }>;
  /** For an unknown address, or a query that does not fit its route. */
  readonly notFound: ComponentType;
  /** For a screen that failed to load or to render. */
  readonly failed: ComponentType<{ readonly error: unknown }>;
}

export const ViewsContext = createContext<RouterViewProps | undefined>(undefined);

export function FrameView(): ReactNode {
  const { frame: Frame } = use(ViewsContext)!;
  return (
    <Frame>
      <Outlet />
      <ScrollRestoration />
    </Frame>
  );
}

export function FailureView(): ReactNode {
  const { notFound: NotFound, failed: Failed } = use(ViewsContext)!;
  const error = useRouteError();
  return isRouteErrorResponse(error) && error.status === 404 ? (
    <NotFound />
  ) : (
    <Failed error={error} />
  );
}

export function screenView(module: Module): ComponentType {
  return function ScreenView() {
    const { default: Screen } = useLoaderData() as { default: ComponentType };
    const { failed: Failed } = use(ViewsContext)!;
    return (
      <ModuleBoundary
        key={useLocation().pathname}
        module={module}
        failed={(error) => <Failed error={error} />}
      >
        <Screen />
      </ModuleBoundary>
    );
  };
}
