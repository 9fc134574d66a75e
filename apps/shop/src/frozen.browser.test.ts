// What a browser stored under any release must open whole. If this fails, add a migration: the
// files in `frozen` stand for users' devices, and are never edited.
import { expect, it } from 'vitest';
import { frozen, loadDevice, readDevice } from './device.fixture.ts';
import { button, heading, openShop, tab } from './open-shop.fixture.ts';

const { shop, visit } = await openShop();

const keysOf = ({ local, databases }) => [
  ...Object.keys(local),
  ...databases.flatMap(({ entries }) => Object.keys(entries)),
];
const valueOf = ({ local }, name) =>
  JSON.parse(Object.entries(local).find(([key]) => key.endsWith(name))[1]).value;

async function call(method, path, headers, body = {}) {
  const init = { method, headers: { ...headers, 'content-type': 'application/json' } };
  if (method !== 'GET') init.body = JSON.stringify(body);
  return (await fetch(`${shop.url}/api${path}`, init)).json();
}
const setJugs = (cartId, quantity, headers) =>
  call('PUT', `/carts/${cartId}/lines/tarn-jug`, headers, { quantity });

/** A browser that holds a sample, at the moment of its capture, so that nothing in it has expired. */
async function open(sample) {
  const page = await visit('/icon.svg');
  await loadDevice(page, sample);
  await page.clock.setFixedTime(sample.capturedAt);
  if (sample.isSecureContext === false)
    await page.addInitScript(() =>
      Object.defineProperty(window, 'isSecureContext', { value: false }),
    );
  const unreadable = [];
  page.on('console', (line) => line.text().includes('unreadable') && unreadable.push(line.text()));

  async function expectNothingLost() {
    const keys = keysOf(await readDevice(page));
    expect(unreadable).toEqual([]);
    expect(keys.filter((key) => key.includes('/#'))).toEqual([]);
    expect(keys).toEqual(expect.arrayContaining(keysOf(sample)));
  }
  return { page, expectNothingLost };
}

it("opens a guest's preferences, cached catalogue and cart", async () => {
  const sample = frozen['1-guest'];
  const { page, expectNothingLost } = await open(sample);
  const cart = await call('POST', '/carts');
  await setJugs(cart.id, 1);
  // Only the cart answers, under the id that the device knows. All else must come from the device.
  const cartPath = `/carts/${valueOf(sample, 'shop.guest-cart').id}`;
  await page.route('**/api/**', (route) => {
    const url = route.request().url();
    if (!url.includes(cartPath)) return route.abort();
    return route.continue({ url: url.replace(cartPath, `/carts/${cart.id}`) });
  });

  await page.goto('/');
  await page.getByText(/7\.590\s¥/).waitFor();
  await page.getByRole('navigation', { name: 'Kategorien' }).getByRole('link').nth(1).waitFor();
  await expect
    .poll(() => page.getByLabel('Meine Filiale').locator('option:checked').textContent())
    .toBe('Berlin Mitte');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  await page.getByRole('link', { name: 'Tarn Jug' }).click();
  await page.getByText('A litre and a half of water').waitFor();
  await page.getByRole('link', { name: /^Warenkorb.*1/ }).waitFor();
  await page.getByRole('link', { name: 'Konto' }).click();
  expect(await page.getByLabel('Meine Nutzung des Shops teilen').isChecked()).toBe(true);
  await expectNothingLost();
});

it("opens a customer's sign-in, unanswered order, checkout draft and last order", async () => {
  const sample = frozen['1-customer'];
  const { page, expectNothingLost } = await open(sample);
  const { headers, refreshToken } = await shop.newAccount();
  const cart = await call('GET', '/cart', headers);
  await setJugs(cart.id, 1, headers);
  // The server that issued the stored token is gone, so that token stands for one of this server's.
  await page.route('**/api/**', (route) => {
    const sent = route.request().headers();
    const isStored = sent.authorization === sample.authorization;
    return route.continue({ headers: isStored ? { ...sent, ...headers } : sent });
  });

  const [resent] = await Promise.all([
    page.waitForRequest('**/api/orders'),
    page.goto('/checkout'),
  ]);
  expect({ key: resent.headers()['idempotency-key'], request: resent.postDataJSON() }).toEqual(
    valueOf(sample, 'shop.checkout.attempt'),
  );
  await heading(page, 'Checkout').waitFor();
  await page.getByText('Sample Street 1').waitFor();
  await page.getByText('Card (simulator)').waitFor();
  await button(page, 'Change delivery or pickup').click();
  const fields = ['Name', 'Street and number', 'Postcode', 'City', 'Country'];
  expect(await Promise.all(fields.map((label) => page.getByLabel(label).inputValue()))).toEqual([
    'Sämple Customer',
    'Sample Street 1',
    '10115',
    'Berlin',
    'DE',
  ]);

  await setJugs(cart.id, 0, headers);
  await page.reload();
  expect(await page.getByRole('link', { name: 'View order 1001' }).getAttribute('href')).toBe(
    `/orders/${valueOf(sample, 'shop.checkout.last-order').id}`,
  );
  await expectNothingLost();

  const [cookie] = sample.cookies;
  await page.context().addCookies([{ ...cookie, domain: '127.0.0.1', value: refreshToken }]);
  expect((await page.request.post('/api/sessions/refresh', { data: {} })).status()).toBe(200);
});

it('opens demo mode and a pickup draft, stored without WebCrypto', async () => {
  const { page, expectNothingLost } = await open(frozen['1-demo']);
  await page.goto('/products/tarn-jug');
  await button(page, 'Leave demo mode').waitFor();
  await button(page, 'Add to cart').click();
  await tab(page, /Cart.*1 item/).click();
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await page.getByText('Amsterdam Jordaan').waitFor();
  await page.getByText('Pay on pickup').waitFor();
  await expectNothingLost();
});
