export { backOr, detour, replacing, returnOr } from './destination.ts';
export {
  RouteGuards,
  RouteObservers,
  type Place,
  type RouteGuard,
  type RouteObserver,
} from './guards.ts';
export { routerModule } from './module.ts';
export { navigationItem, type NavigationItem } from './navigation-item.ts';
export { BasePath, RouteAccess } from './ports.ts';
export {
  defineRoute,
  type AnyRoute,
  type Destination,
  type Route,
  type RouteOptions,
} from './route.ts';
export { Router, type LinkProps } from './router.ts';
export { screen, type ScreenOptions } from './screen.ts';
export { useOptionalRoute, useOutlet, useRoute } from './view/page-view.tsx';
export { RouterView, type RouterViewProps } from './view/router-view.tsx';
export { useNavigationItems, type NavigationLink } from './view/use-navigation-items.tsx';
