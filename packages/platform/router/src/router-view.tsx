import { useService } from '@mortise/react';
import type { ReactNode } from 'react';
import { RouterProvider } from 'react-router/dom';
import { ViewsContext } from './route-views.tsx';
import type { RouterViewProps } from './route-views.tsx';
import { Router } from './router.ts';

/** Shows the screen of the current address. Render it once, inside `AppProvider`. */
export function RouterView(views: RouterViewProps): ReactNode {
  const { dataRouter } = useService(Router);
  return (
    <ViewsContext value={views}>
      <RouterProvider router={dataRouter} />
    </ViewsContext>
  );
}
