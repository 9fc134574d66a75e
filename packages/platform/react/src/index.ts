export { AppProvider, type AppProviderProps } from './app-provider.tsx';
export { ModuleBoundary, type ModuleBoundaryProps } from './module-boundary.tsx';
export { useAsync, type AsyncState } from './use-async.ts';
export { useService } from './use-service.ts';
export { useWatch, type Watchable } from './use-watch.ts';
