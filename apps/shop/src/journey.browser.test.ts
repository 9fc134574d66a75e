import { advanceOrder } from '@mortise/test-server';
import { expect, it } from 'vitest';
import { button, desktop, heading, openShop, phone, signIn, tab } from './open-shop.fixture.ts';

const { shop, visit } = await openShop();

async function orderForPickup(page) {
  await page.getByText('Free, at one of our stores').click();
  await page.getByRole('combobox', { name: 'Pick up at' }).selectOption({ index: 1 });
  await button(page, 'Continue').click();
  await page.getByText('Pay on pickup').waitFor();
  await button(page, 'Continue').click();
  await page.getByRole('button', { name: /^Place order/ }).press('Enter');
  const toOrder = page.getByRole('link', { name: /^View order/ });
  const [number] = (await toOrder.textContent()).match(/\d+/);
  await toOrder.click();
  return number;
}

async function checkOutOneJug(page) {
  await page.getByRole('link', { name: 'Tarn Jug' }).click();
  await button(page, 'Add to cart').click();
  await page.getByRole('link', { name: 'View cart' }).click();
  await page.getByRole('link', { name: 'Go to checkout' }).click();
}

it.each([phone, desktop])(
  'goes from registering to a live order that the next user cannot see, at $width px',
  async (viewport) => {
    const first = { email: `sample-${viewport.width}@example.com`, password: 'sample-password' };
    const page = await visit('/', { viewport });
    const step = page.locator('[aria-current=step]', { hasText: 'Packed' });
    await checkOutOneJug(page);
    await button(page, 'Create an account').click();
    await page.getByLabel('Name').fill('Sample Customer');
    await page.getByLabel('Email').fill(first.email);
    await page.getByLabel('Password').fill(first.password);
    await button(page, 'Create account').click();
    await page.getByRole('textbox', { name: 'Code' }).waitFor();
    await page.getByRole('textbox', { name: 'Code' }).fill(shop.lastCode(first.email));
    await button(page, 'Confirm').click();

    const number = await orderForPickup(page);
    await page.waitForURL('**/orders/*');
    const deepLink = page.url();
    await advanceOrder(shop, Number(number));
    await step.waitFor();

    await tab(page, 'Account').click();
    await button(page, 'Sign out').click();
    await tab(page, 'Orders').click();
    await signIn(page, await shop.newAccount());
    await page.getByText('No orders yet').waitFor();
    expect(await page.getByRole('main').textContent()).not.toMatch(
      new RegExp(`${number}|Tarn|${first.email}`),
    );

    await tab(page, 'Account').click();
    await button(page, 'Sign out').click();
    await page.getByRole('link', { name: 'Sign in' }).waitFor();
    await page.goto(deepLink);
    await signIn(page, first);
    await step.waitFor();
    expect(page.url()).toBe(deepLink);
  },
  120_000,
);

it('takes an order in demo mode with no API', async () => {
  const page = await visit('/sign-in');
  await page.route('**/api/**', (route) => route.abort());
  await button(page, 'Try demo mode').click();
  await checkOutOneJug(page);
  const number = await orderForPickup(page);
  await heading(page, 'Your orders').waitFor();
  await expect.poll(() => page.getByRole('link', { name: `Order ${number}` }).count()).toBe(1);
});
