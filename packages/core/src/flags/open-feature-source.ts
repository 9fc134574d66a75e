import type { FlagContext, FlagReader, FlagSource } from './flag-source.ts';

interface Details {
  readonly value: unknown;
  readonly errorCode?: string | undefined;
}

/** The part of `OpenFeature`, from `@openfeature/web-sdk`, that the adapter uses. */
export interface OpenFeatureApi {
  setContext(context: FlagContext): Promise<void>;
  setContext(domain: string, context: FlagContext): Promise<void>;
  getClient(domain?: string): {
    readonly providerStatus: string;
    getBooleanDetails(name: string, fallback: boolean): Details;
    getStringDetails(name: string, fallback: string): Details;
    getNumberDetails(name: string, fallback: number): Details;
    addHandler(event: string, handler: () => void): void;
    removeHandler(event: string, handler: () => void): void;
  };
}

/**
 * Takes remote values from OpenFeature's web SDK. Change the user through `flags.setContext`.
 *
 * @example
 * singleton(FlagSource, [], () => createOpenFeatureSource(OpenFeature));
 */
export function createOpenFeatureSource(api: OpenFeatureApi, domain?: string): FlagSource {
  const client = api.getClient(domain);
  let turn: Promise<unknown> = Promise.resolve();

  function listen(events: readonly string[], handler: () => void): () => void {
    for (const event of events) client.addHandler(event, handler);
    return () => events.forEach((event) => client.removeHandler(event, handler));
  }

  async function initialized(): Promise<void> {
    if (client.providerStatus !== 'NOT_READY') return;
    const settled = Promise.withResolvers<void>();
    const stop = listen(['PROVIDER_READY', 'PROVIDER_ERROR'], settled.resolve);
    await settled.promise;
    stop();
  }

  const read: FlagReader = ({ name, defaultValue }) => {
    const { value, errorCode } =
      typeof defaultValue === 'boolean'
        ? client.getBooleanDetails(name, defaultValue)
        : typeof defaultValue === 'string'
          ? client.getStringDetails(name, defaultValue)
          : client.getNumberDetails(name, defaultValue);
    if (errorCode && errorCode !== 'FLAG_NOT_FOUND') throw new Error(`OpenFeature: ${errorCode}`);
    return errorCode ? undefined : value;
  };

  async function load(context: FlagContext, signal: AbortSignal): Promise<FlagReader> {
    await initialized();
    signal.throwIfAborted();
    await (domain ? api.setContext(domain, context) : api.setContext(context));
    // The SDK swallows the failure, and the provider still holds the earlier user's values.
    if (['ERROR', 'FATAL'].includes(client.providerStatus)) {
      throw new Error('The OpenFeature provider failed to take the new context.');
    }
    return read;
  }

  return {
    load(context, signal) {
      // A provider has one cache. Taking turns keeps a slow, earlier answer from overwriting it.
      const loading = turn.then(() => load(context, signal));
      turn = loading.catch(() => {});
      return loading;
    },
    subscribe: (changed) => listen(['PROVIDER_READY', 'PROVIDER_CONFIGURATION_CHANGED'], changed),
  };
}
