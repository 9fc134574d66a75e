import { useInsertionEffect, useMemo } from 'react';

type Resource = Disposable | AsyncDisposable;

function dispose(resource: Resource): void {
  if (Symbol.asyncDispose in resource) void resource[Symbol.asyncDispose]();
  else resource[Symbol.dispose]();
}

// React says nothing when it throws a render away, so what such a render made is found by collection.
const abandoned = /* @__PURE__ */ new FinalizationRegistry<Resource>(dispose);

class Ownership<T extends Resource> {
  #resource: T | undefined;
  #isMounted = false;

  resource(create: () => T): T {
    if (!this.#resource) abandoned.register(this, (this.#resource = create()), this);
    return this.#resource;
  }

  mount(): () => void {
    abandoned.unregister(this);
    this.#isMounted = true;
    return () => {
      this.#isMounted = false;
      // Disposing may update other components, which React forbids during a commit. Hot reloading
      // also mounts again before this runs.
      queueMicrotask(() => this.#isMounted || dispose(this.#resource!));
    };
  }
}

/**
 * A state holder, or anything disposable, that belongs to this component. It is made again when
 * `deps` change, and survives StrictMode's rehearsal and being hidden by `<Activity>`.
 *
 * @example
 * const search = useOwned(() => new SearchCubit(catalog), [catalog]);
 */
export function useOwned<T extends Resource>(create: () => T, deps: readonly unknown[]): T {
  // StrictMode runs a memo twice and keeps one result, so the memo only makes the empty box.
  // oxlint-disable-next-line react/exhaustive-deps, react/use-memo -- the caller states the dependencies
  const ownership = useMemo(() => new Ownership<T>(), deps);
  // The one kind of effect that is cleaned up only when the component really goes.
  useInsertionEffect(() => ownership.mount(), [ownership]);
  return ownership.resource(create);
}
