import { ambientToken } from '../container/key.ts';
import type { AmbientToken } from '../container/key.ts';
import type { IntentsOf, Module } from '../container/module.ts';
import type { AnyIntent, NavigationIntent } from './intent.ts';

/** Maps an intent to nowhere, on purpose. The feature can ask, and hide its button. */
export const disabled: unique symbol = Symbol('disabled');

/** Where each intent leads. It is pure, so a link can ask for its address while rendering. */
export interface IntentMap<Destination = unknown> {
  /** Whether the intent is mapped at all, even to `disabled`. */
  has(intent: { readonly type: string }): boolean;
  /** Whether the intent leads somewhere. */
  isEnabled(intent: { readonly type: string }): boolean;
  /** The event's destination, or `undefined` if it is disabled. */
  resolve(event: NavigationIntent): Destination | undefined;
}

/** The map that the app was created with. Every module sees it. */
export const Navigation: AmbientToken<IntentMap, 'Navigation'> =
  /* @__PURE__ */ ambientToken('Navigation');

type Mapping<Intents extends AnyIntent, Destination> = [Intents] extends [never]
  ? Record<string, never>
  : {
      readonly [I in Intents as I['type']]:
        ((payload: ReturnType<I>['payload']) => Destination) | typeof disabled;
    };

/**
 * Decides where the intents of these modules, and of their imports, lead. A missing key, an
 * unknown key or a wrong payload does not compile. Annotate the result to name the destination.
 *
 * @example
 * export const navigation: IntentMap<Destination> = mapIntents(modules, {
 *   'cart.productSelected': ({ slug }) => productRoute.to({ slug }),
 *   'cart.checkoutRequested': disabled,
 * });
 */
export function mapIntents<M extends Module, Destination = unknown>(
  modules: readonly M[],
  mapping: NoInfer<Mapping<IntentsOf<M>, Destination>>,
): IntentMap<Destination>;
export function mapIntents(_modules: readonly Module[], mapping: object): IntentMap {
  const targets = new Map<string, unknown>(Object.entries(mapping));
  const isEnabled: IntentMap['isEnabled'] = ({ type }) => typeof targets.get(type) === 'function';
  const has: IntentMap['has'] = (intent) =>
    isEnabled(intent) || targets.get(intent.type) === disabled;
  return {
    has,
    isEnabled,
    resolve(event) {
      if (!has(event)) {
        throw new Error(
          `The intent ${event.type} was emitted, but the app does not map it.\n` +
            'List it under `intents` in the manifest of the module that emits it, then map it.',
        );
      }
      const target = targets.get(event.type);
      return typeof target === 'function' ? target(event.payload) : undefined;
    },
  };
}
