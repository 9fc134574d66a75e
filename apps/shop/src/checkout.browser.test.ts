import { expect, it } from 'vitest';
import { button, heading, openShop, problemsOf, signIn, tab } from './open-shop.fixture.ts';

const { shop, visit } = await openShop();
const placeButton = (page) => page.getByRole('button', { name: /^Place order/ });
const stored = (page) => page.evaluate(() => JSON.stringify(localStorage));
const isOrder = (url) => url.pathname === '/api/orders';

async function ordersOf({ headers }) {
  return (await (await fetch(`${shop.url}/api/orders`, { headers })).json()).items;
}

async function add(page, slug) {
  await page.goto(`/products/${slug}`);
  await button(page, 'Add to cart').click();
  await page.getByText('Added to your cart.').waitFor();
}

/** A guest with one product, who signs in on the way to checkout. */
async function atCheckout(slug = 'tarn-jug') {
  const [account, page] = await Promise.all([shop.newAccount(), visit('/cart')]);
  await add(page, slug);
  await page.goto('/checkout');
  await signIn(page, account);
  await page.getByLabel('City').waitFor();
  return { account, page };
}

async function pickUp(page) {
  await page.getByText('Free, at one of our stores').click();
  await page.getByRole('combobox').selectOption({ index: 1 });
  await button(page, 'Continue').click();
  await page.getByText('Pay on pickup').waitFor();
  await button(page, 'Continue').click();
  await placeButton(page).waitFor();
}

async function atReview(slug) {
  const opened = await atCheckout(slug);
  await pickUp(opened.page);
  return opened;
}

async function expireSession(page) {
  await page.context().clearCookies();
  await page.route(
    '**/api/**',
    (route) =>
      route.continue({ headers: { ...route.request().headers(), authorization: 'Bearer old' } }),
    { times: 1 },
  );
}

it('takes a guest from a discounted cart, past a declined card, to the total that was shown', async () => {
  const [account, page] = await Promise.all([shop.newAccount(), visit('/cart')]);
  await page.addInitScript(() => delete Crypto.prototype.randomUUID);
  const seen = [];
  page.on('request', (request) => seen.push(request.url(), request.postData()));
  page.on('console', (line) => seen.push(line.text()));
  await page.getByText('Your cart is empty').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await add(page, 'solene-moon-vase');
  await add(page, 'tarn-jug');
  await tab(page, 'Cart').click();
  await page.getByLabel('Discount code').fill('<nope>');
  await button(page, 'Apply').click();
  await page.getByText('We do not know this code.').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await page.getByLabel('Discount code').fill('welcome10');
  await button(page, 'Apply').click();
  await page.getByText('Discount (WELCOME10)').waitFor();
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await signIn(page, account);

  await page.getByLabel('City').fill('Berlin');
  await button(page, 'Continue').click();
  await page.getByText('Fill this in.').first().waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await page.getByLabel('Name').fill('<b>Sample</b>');
  await page.getByLabel('Street and number').fill('Sample Street 1');
  await page.getByLabel('Postcode').fill('10115');
  await page.getByLabel('Country').selectOption('DE');
  await button(page, 'Continue').click();

  async function payByCard(number) {
    await page.getByText('Card (simulator)').click();
    await page.getByText('This is a simulator.').waitFor();
    await page.getByLabel('Test card number').fill(number);
    await button(page, 'Continue').click();
  }
  await payByCard('4111111111111111');
  await page.getByText('Enter one of the two test numbers.').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await payByCard('4000000000000002');
  await placeButton(page).press('Enter');
  await page.getByText('The card was declined').waitFor();
  await payByCard('4242424242424242');
  await page.getByText('<b>Sample</b>').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  const shown = await page.getByRole('definition').allTextContents();
  seen.push(await stored(page));
  await placeButton(page).dblclick();
  await page.getByText('Thank you').waitFor();
  expect(await problemsOf(page)).toEqual([]);

  const [order, ...others] = await ordersOf(account);
  const cents = shown.map((text) => Number(text.replaceAll(/[^\d-]/g, '')));
  expect(others).toEqual([]);
  expect(cents).toHaveLength(5);
  expect([cents.pop(), cents.reduce((sum, part) => sum + part)]).toEqual([
    order.total.amount,
    order.total.amount,
  ]);
  expect(seen.join()).not.toMatch(/41111111|40000000|42424242/);
  await tab(page, /Cart.*item/).waitFor({ state: 'detached' });
  await page.getByRole('link', { name: `View order ${order.number}` }).click();
  await page.waitForURL(`**/orders/${order.id}`);
});

it('shows one order in both tabs that place it', async () => {
  const { account, page } = await atReview();
  const other = await page.context().newPage();
  await other.goto('/checkout');
  await placeButton(other).waitFor();
  const held = [];
  await page.context().route(isOrder, (route) => void held.push(route));
  for (const each of [page, other]) await placeButton(each).click();
  await expect.poll(() => held.length).toBe(2);
  await Promise.all(held.map((route) => route.continue()));
  for (const each of [page, other]) await each.getByText('Thank you').waitFor();
  expect(await ordersOf(account)).toHaveLength(1);
});

it('after a reload, shows an order whose reply was lost, and places none that never arrived', async () => {
  const { account, page } = await atReview();
  for (const [arrives, shows] of [
    [false, placeButton(page)],
    [true, page.getByText('Thank you')],
  ]) {
    await page.route(isOrder, async (route) => {
      if (arrives) await route.fetch();
      await route.abort();
    });
    await placeButton(page).click();
    await page.getByText('We could not confirm your order.').waitFor();
    await page.unroute(isOrder);
    await page.reload();
    await shows.waitFor();
    expect(await ordersOf(account)).toHaveLength(Number(arrives));
  }
  await page.reload();
  await page.getByRole('link', { name: /View order/ }).waitFor();
  expect(await problemsOf(page)).toEqual([]);
});

it('shows a changed price again, and explains a product that has sold out', async () => {
  const { account, page } = await atReview('evora-amphora');
  await page.route(
    '**/checkout/quote*',
    async (route) => {
      const quote = await (await route.fetch()).json();
      await route.fulfill({ json: { ...quote, total: { ...quote.total, amount: 100 } } });
    },
    { times: 1 },
  );
  await page.reload();
  await button(page, 'Place order for €1.00').click();
  await page.getByText('A price has changed.').waitFor();
  expect(await placeButton(page).textContent()).not.toContain('€1.00');

  const { headers } = await shop.newAccount();
  const call = async (method, path, body) =>
    (
      await fetch(`${shop.url}/api${path}`, {
        method,
        body: JSON.stringify(body),
        headers: {
          ...headers,
          'content-type': 'application/json',
          'idempotency-key': 'sample-rival-key',
        },
      })
    ).json();
  await call('PUT', `/carts/${(await call('GET', '/cart')).id}/lines/evora-amphora`, {
    quantity: 3,
  });
  const [{ id: storeId }] = await call('GET', '/stores');
  const fulfilment = { method: 'pickup', storeId };
  const { cartVersion, total } = await call('POST', '/checkout/quote', { fulfilment });
  await call('POST', '/orders', {
    fulfilment,
    cartVersion,
    total,
    payment: { method: 'on-handover' },
  });

  await placeButton(page).click();
  await page.getByText(/Amphora has sold out/).waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await button(page, 'Continue with what is left').click();
  await page.getByText('There is nothing to check out').waitFor();
  expect(await ordersOf(account)).toEqual([]);
});

it('keeps cart and form through an expired session, and neither after signing out', async () => {
  const { account, page } = await atCheckout();
  await page.getByLabel('Street and number').fill('Sample Street 1');
  await expireSession(page);
  await page.reload();
  await signIn(page, account);
  expect(await page.getByLabel('Street and number').inputValue()).toBe('Sample Street 1');
  await pickUp(page);
  await expireSession(page);
  await placeButton(page).click();
  await signIn(page, account);
  await placeButton(page).waitFor();
  await tab(page, /Cart.*1 item/).waitFor();
  expect(await ordersOf(account)).toEqual([]);

  const personal = new RegExp(`Sample Street|${account.id}`);
  expect(await stored(page)).toMatch(personal);
  await tab(page, 'Account').click();
  await button(page, 'Sign out').click();
  await page.getByRole('link', { name: 'Sign in' }).waitFor();
  await tab(page, 'Cart').click();
  await page.getByText('Your cart is empty').waitFor();
  expect(await stored(page)).not.toMatch(personal);
});

it("clears an expired user's draft when another signs in", async () => {
  const { page } = await atCheckout();
  await page.getByLabel('Street and number').fill('Sample Street 1');
  await expireSession(page);
  await page.reload();
  await signIn(page, await shop.newAccount());
  await page.getByText('There is nothing to check out').waitFor();
  await expect.poll(() => stored(page)).not.toContain('Sample Street');
});

it("keeps the guest's cart through demo mode, a failed merge and going offline", async () => {
  const page = await visit('/cart');
  await add(page, 'tarn-jug');
  await page.goto('/sign-in');
  await page.getByRole('button', { name: /demo/i }).click();
  await heading(page, 'Quiet things').waitFor();
  await page.getByRole('link', { name: /Alba/ }).click();
  await button(page, 'Add to cart').click();
  await page.getByRole('link', { name: 'View cart' }).click();
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await page.getByText('Sample Street 1').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await button(page, 'Continue').click();
  await page.getByText('Pay on delivery').waitFor();
  await button(page, 'Continue').click();
  await placeButton(page).click();
  await page.getByText('Thank you').waitFor();
  await page.getByRole('button', { name: /Leave/ }).click();
  await tab(page, /Cart.*1 item/).waitFor();

  await page.route('**/cart/merge*', (route) => route.fulfill({ status: 500 }));
  await page.goto('/sign-in?returnTo=/cart');
  await signIn(page, await shop.newAccount());
  await page.getByText('We could not load this').waitFor();
  await page.unroute('**/cart/merge*');
  await page.reload();
  await page.getByRole('link', { name: 'Tarn Jug' }).waitFor();

  await page.context().setOffline(true);
  await button(page, 'One more').click();
  await page.getByText('You are offline.').first().waitFor();
  expect(await page.getByRole('definition').textContent()).toBe('€46.00');
});
