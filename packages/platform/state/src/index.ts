export type { Effects } from './channel.ts';
export type { UnexpectedFailure } from './unexpected-failure.ts';
export type { Watchable } from './watchable.ts';

export { stateModule } from './module.ts';
export { FailureHandlers, StateObserver } from './state-observer.ts';
export type { Failure, FailureHandler, Trace } from './state-observer.ts';

export { Bloc, type HandlerContext } from './holders/bloc.ts';
export { Cubit, type HolderOptions } from './holders/cubit.ts';
export type { Policy } from './holders/queue.ts';

export { command } from './command/command.ts';
export type {
  Command,
  CommandOptions,
  CommandState,
  Outcome,
  RunOptions,
} from './command/command-types.ts';

export { EntityStore } from './entity-store.ts';

export { userStorageModule } from './persistence/module.ts';
export { PersistedState } from './persistence/persisted-state.ts';
export { SessionOwner, UserStorage } from './persistence/user-storage.ts';

export { queryModule } from './query/module.ts';
export { Online } from './query/online.ts';
export { Queries } from './query/queries.ts';
export type { QueryOptions, QueryState } from './query/query-options.ts';
