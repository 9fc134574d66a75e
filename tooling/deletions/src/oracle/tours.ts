import type { Shop } from '@mortise/test-server';
import type { Visitor } from './visitor.ts';

/**
 * Scenes by name. Each has a browser profile of its own, and is followed by `lookEverywhere`. They
 * type addresses where they can, so that a lost tab does not hide what lies behind it.
 */
export type Tour = Readonly<Record<string, (visitor: Visitor, shop: Shop) => Promise<void>>>;

async function signIn(visitor: Visitor, shop: Shop): Promise<void> {
  const { email, password } = await shop.newAccount();
  await visitor.fill({ Email: email, Password: password });
  await visitor.press('Sign in');
}

async function addToCart(visitor: Visitor): Promise<void> {
  await visitor.open('/products/tarn-jug');
  await visitor.press('Add to cart');
  await visitor.follow('View cart');
  await visitor.settle();
}

async function placeOrder(visitor: Visitor): Promise<void> {
  await visitor.press('Continue');
  await visitor.press(/^Place order/);
  await visitor.follow(/^View order/);
  await visitor.settle();
}

export const shopTour: Tour = {
  async 'a guest fills a cart'(visitor) {
    await visitor.open('/cart');
    await addToCart(visitor);
  },

  async 'a guest keeps a favourite'(visitor, shop) {
    await visitor.open('/products/tarn-jug');
    // This sends the mediator's request, which f-auth answers with a dialog.
    await visitor.press('Favourite: Tarn Jug');
    await signIn(visitor, shop);
    await visitor.see(visitor.page.getByRole('button', { name: 'Tarn Jug', pressed: true }));
    await visitor.open('/profile');
    await visitor.press('Add an address');
    await visitor.settle();
    await visitor.press('Close');
    await visitor.open('/favorites');
    await visitor.open('/profile');
    await visitor.press('Sign out');
    await visitor.follow('Sign in');
  },

  async 'a customer orders a delivery'(visitor, shop) {
    const { page } = visitor;
    await visitor.open('/orders');
    await signIn(visitor, shop);
    await visitor.see(page.getByText('No orders yet'));
    await visitor.open('/checkout');
    await addToCart(visitor);
    await visitor.follow('Go to checkout');
    await visitor.fill({ Name: 'Sample', Street: 'Lane 1', Postcode: '10115', City: 'Berlin' });
    await (await visitor.see(page.getByLabel('Country'))).selectOption('DE');
    await visitor.press('Continue');
    await visitor.click(page.getByText('Card (simulator)'));
    await visitor.fill({ 'Test card number': '4242424242424242' });
    await placeOrder(visitor);
    await visitor.press('Cancel order');
    await visitor.press('Keep order');
  },

  async 'the demo customer orders a pickup'(visitor) {
    const { page } = visitor;
    await visitor.open('/sign-in');
    await visitor.press('Try demo mode');
    await visitor.see(page.getByText('Nothing is sent'));
    // The notice shows before the app has left sign-in, and that move would overtake the next one.
    await visitor.settle();
    await addToCart(visitor);
    await visitor.follow('Go to checkout');
    await visitor.click(page.getByText('Free, at one of our stores'));
    const stores = await visitor.see(page.getByRole('combobox', { name: 'Pick up at' }));
    await stores.selectOption({ index: 1 });
    await visitor.press('Continue');
    await visitor.see(page.getByText('Pay on pickup'));
    await placeOrder(visitor);
    await visitor.press('Leave demo mode');
  },
};

export const devtoolsTour: Tour = {
  async 'a developer opens the switches'(visitor) {
    await visitor.open('/');
    await visitor.press('Devtools');
    await visitor.press('Switches');
    await visitor.see(visitor.page.getByLabel('Offline'));
    await visitor.see(visitor.page.getByLabel('Demo mode'));
  },
};

export const storeFinderTour: Tour = {
  async 'a visitor chooses a store'(visitor) {
    await visitor.open('/');
    await visitor.press(/Make this my store/);
  },
};
