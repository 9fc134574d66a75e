import { defineModule, disabled, intent, mapIntents } from '../index.ts';
import type { IntentMap } from '../index.ts';

const selected = intent('cart.productSelected').of<{ slug: string }>();
const cart = defineModule({ name: 'f-cart', intents: [selected] });
const catalog = defineModule({
  name: 'f-catalog',
  imports: [cart],
  intents: [intent('catalog.cartRequested').of()],
});
const modules = [catalog, defineModule({ name: 'quiet' })];

export const navigation: IntentMap<string> = mapIntents(modules, {
  'cart.productSelected': ({ slug }) => slug,
  'catalog.cartRequested': disabled,
});

// @ts-expect-error the intent of an imported module is missing
mapIntents(modules, { 'catalog.cartRequested': () => '/cart' });

mapIntents(modules, {
  'cart.productSelected': disabled,
  'catalog.cartRequested': disabled,
  // @ts-expect-error no module declares it
  'catalog.unknown': disabled,
});

// @ts-expect-error no module declares any
mapIntents([defineModule({ name: 'quiet' })], { 'catalog.unknown': disabled });

export const wrong: IntentMap<string> = mapIntents(modules, {
  // @ts-expect-error the payload has no id
  'cart.productSelected': ({ id }) => String(id),
  // @ts-expect-error the destination is a string
  'catalog.cartRequested': () => 404,
});

// @ts-expect-error the payload is required
selected();
// @ts-expect-error the slug is a string
selected({ slug: 1 });
