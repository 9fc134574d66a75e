/** The event that an intent makes: a fact about what happened, with no destination. */
export interface NavigationIntent<Type extends string = string, Payload = unknown> {
  readonly type: Type;
  readonly payload: Payload;
}

/** A declared intent. Call it to make the event. */
export interface Intent<Type extends string = string, Payload = void> {
  (payload: Payload): NavigationIntent<Type, Payload>;
  readonly type: Type;
}

export interface AnyIntent {
  (payload: never): NavigationIntent;
  readonly type: string;
}

/**
 * Declares something that happens in a feature and leads out of it. The feature lists it under
 * `intents`, and the app decides where it goes.
 *
 * @example
 * export const productSelected = intent('cart.productSelected').of<{ slug: string }>();
 * productSelected({ slug: 'ash-vase' }); // { type: 'cart.productSelected', payload: { slug } }
 */
export function intent<const Type extends string>(
  type: Type,
): { of<Payload = void>(): Intent<Type, Payload> } {
  return {
    of: <Payload>() => Object.assign((payload: Payload) => ({ type, payload }), { type }),
  };
}
