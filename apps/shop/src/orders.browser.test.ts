import { advanceOrder } from '@mortise/test-server';
import { expect, it } from 'vitest';
import { button, heading, openShop, phone, problemsOf, signIn } from './open-shop.fixture.ts';

const { shop, visit } = await openShop();
const address = {
  name: '<b>Sample</b> & Co',
  line1: 'Sample Street 1',
  postalCode: '10115',
  city: 'Berlin',
  country: 'DE',
};

async function call({ headers }, path, body) {
  const response = await fetch(`${shop.url}/api${path}`, {
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
    headers: {
      ...headers,
      'content-type': 'application/json',
      'idempotency-key': crypto.randomUUID(),
    },
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

async function buy(account, slugs = ['tarn-jug']) {
  const cart = await call(account, '/cart');
  for (const slug of slugs) await call(account, `/carts/${cart.id}/lines`, { slug, quantity: 1 });
  const fulfilment = { method: 'delivery', address };
  const { cartVersion, total } = await call(account, '/checkout/quote', { fulfilment });
  const payment = { method: 'card', token: 'tok_sample_success' };
  return call(account, '/orders', { fulfilment, payment, cartVersion, total });
}

async function visitAs(account, path, options) {
  const page = await visit(path, options);
  await signIn(page, account);
  await heading(page, 'Your orders').waitFor();
  return page;
}

const live = (page) => page.getByText('Live', { exact: true });
const row = (page, { number }) => page.getByRole('link', { name: `Order ${number}` });
const announced = (page, text) => page.getByRole('status').filter({ hasText: text }).waitFor();

it('shows a first order as it is placed, and announces each step, also after a gap', async () => {
  const account = await shop.newAccount();
  const page = await visitAs(account, '/orders');
  await page.getByText('No orders yet').waitFor();
  expect(await problemsOf(page)).toEqual([]);

  const order = await buy(account, ['tarn-jug', 'solene-moon-vase']);
  await row(page, order).click();
  await page.getByText(address.name).waitFor();
  await advanceOrder(shop, order.number);
  await announced(page, 'Your order is packed.');
  expect(await page.locator('[aria-current=step]').textContent()).toBe('Packed');
  expect(await problemsOf(page)).toEqual([]);

  await button(page, 'Cancel order').click();
  await advanceOrder(shop, order.number);
  await page.getByText('can no longer be cancelled').waitFor();
  await button(page.getByRole('alertdialog'), 'Close').click();

  await page.context().setOffline(true);
  await shop.restart();
  await page.getByText('Reconnecting').waitFor();
  await advanceOrder(shop, order.number);
  await page.context().setOffline(false);
  await announced(page, 'Your order is with you.');
  await live(page).waitFor();
}, 180_000);

it('cancels only after a confirmation, survives a failed try, and returns the stock', async () => {
  const account = await shop.newAccount();
  const stock = async () => (await call(account, '/products/tarn-jug')).stock;
  const before = await stock();
  const order = await buy(account);
  const page = await visitAs(account, `/orders/${order.id}`, { viewport: phone });
  const dialog = page.getByRole('alertdialog');
  await button(page, 'Cancel order').click();
  await button(dialog, 'Keep order').click();
  expect(await stock()).toBe(before - 1);

  await button(page, 'Cancel order').click();
  await page.context().setOffline(true);
  await button(dialog, 'Cancel order').click();
  await dialog.getByText('You are offline.').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await page.context().setOffline(false);
  await button(dialog, 'Cancel order').click();
  await announced(page, 'This order is cancelled.');
  await page.getByText('Refunded').waitFor();
  await expect
    .poll(() => page.evaluate(() => document.activeElement.textContent))
    .toBe(`Order ${order.number}`);
  expect(await stock()).toBe(before);
});

it('pages the history, and keeps the page while an order is open', async () => {
  const account = await shop.newAccount();
  const { items } = await call(account, '/products');
  const orders = [];
  for (const { slug } of items.filter(({ stock }) => stock > 0))
    orders.push(await buy(account, [slug]));
  while (orders.length < 11) orders.push(await buy(account));
  const page = await visitAs(account, '/orders');
  await row(page, orders.at(-1)).waitFor();
  expect(await page.getByRole('link', { name: /^Order \d/ }).count()).toBe(10);
  expect(await problemsOf(page)).toEqual([]);

  await page.setViewportSize(phone);
  await page.getByRole('link', { name: 'Older' }).click();
  await row(page, orders[0]).click();
  await page.getByRole('link', { name: 'All orders' }).click();
  await row(page, orders[0]).waitFor();
  expect(page.url()).toBe(`${shop.url}/orders?page=2`);
  await page.goto('/orders?page=9');
  await page.getByText('no orders on this page').waitFor();
});

it("does not find another customer's order, and offers a retry when the history fails", async () => {
  const order = await buy(await shop.newAccount());
  const page = await visitAs(await shop.newAccount(), `/orders/${order.id}`);
  await page.getByText('We cannot find this order').waitFor();

  await page.route('**/api/orders?*', (route) => route.fulfill({ status: 500 }));
  await page.goto('/orders');
  await live(page).waitFor();
  await page.getByText('We could not load this').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await page.getByText('No orders yet').waitFor();
});
