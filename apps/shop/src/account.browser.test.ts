import { expect, it } from 'vitest';
import { button, heading, openShop, phone, problemsOf, signIn, tab } from './open-shop.fixture.ts';

const { shop, visit } = await openShop();
const heart = (page, name) => button(page, `Favourite: ${name}`);
const addressOf = (page) => page.url().slice(shop.url.length);

it('registers, resends the code, confirms, and resets the password', async () => {
  const email = 'sample-new@example.com';
  const page = await visit('/sign-in', { viewport: phone });
  await button(page, 'Create an account').click();
  await button(page, 'Create account').click();
  await page.getByText('Use from 8 to 256 characters.').waitFor();
  expect(await problemsOf(page)).toEqual([]);

  await page.getByLabel('Name').fill('<b>Sample</b> & Co');
  await page.getByLabel('Email').fill(' Sample-New@example.com');
  await page.getByLabel('Password').fill('first-password');
  await button(page, 'Create account').click();
  await button(page, 'Send a new code').click();
  await page.getByText('A new code is on its way.').waitFor();
  await page.getByRole('textbox', { name: 'Code' }).fill('wrong');
  await button(page, 'Confirm').click();
  await page.getByText('That code is wrong').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await page.getByRole('textbox', { name: 'Code' }).fill(shop.lastCode(email));
  await button(page, 'Confirm').click();
  await heading(page, 'Quiet things').waitFor();

  await tab(page, 'Account').click();
  expect(await page.getByLabel('Name').inputValue()).toBe('<b>Sample</b> & Co');
  await button(page, 'Sign out').click();
  await page.getByRole('link', { name: 'Sign in' }).click();
  await button(page, 'Forgot your password?').click();
  await page.getByLabel('Email').fill(email);
  await button(page, 'Send a code').click();
  await page.getByLabel('New password').fill('second-password');
  await page.getByRole('textbox', { name: 'Code' }).fill(shop.lastCode(email));
  await button(page, 'Save and sign in').click();
  await page.getByText(`Signed in as ${email}`).waitFor();
});

it('keeps a deep link through sign-in and a reload, and Back skips the sign-in page', async () => {
  const account = await shop.newAccount();
  const page = await visit('/stores');
  await page.goto('/favorites?from=mail#top');
  await signIn(page, { ...account, password: 'not-the-password' });
  await page.getByText('do not match an account').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await signIn(page, account);
  await heading(page, 'Favourites').waitFor();
  await page.reload();
  await page.getByText('Nothing kept yet').waitFor();
  expect(addressOf(page)).toBe('/favorites?from=mail#top');
  await page.goBack();
  await heading(page, 'Our stores').waitFor();
});

it('asks a guest to sign in for a favourite, finishes the action, and can undo a removal', async () => {
  const page = await visit('/');
  await heart(page, 'Alba Table Lamp').click();
  await button(page.getByRole('dialog'), 'Close').click();
  await heart(page, 'Tarn Jug').click();
  await page.getByRole('dialog').getByText('keep Tarn Jug').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await signIn(page.getByRole('dialog'), await shop.newAccount());
  await page.getByRole('button', { name: 'Tarn Jug', pressed: true }).waitFor();
  expect(await page.getByRole('button', { pressed: true }).count()).toBe(1);

  await tab(page, 'Account').click();
  await page.getByRole('link', { name: 'See your favourites' }).click();
  await page.getByRole('link', { name: 'Tarn Jug' }).waitFor();
  await heading(page, 'Favourites').waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await heart(page, 'Tarn Jug').click();
  await page.getByText('Nothing kept yet').waitFor();
  await button(page, 'Undo').click();
  await page.getByRole('link', { name: 'Tarn Jug' }).waitFor();
});

it('keeps an address book and a name', async () => {
  const page = await visit('/sign-in?returnTo=/profile');
  await signIn(page, await shop.newAccount());
  await page.getByLabel('Name').fill('Sample Renamed');
  await button(page, 'Save').click();
  await page.getByText('Saved.', { exact: true }).waitFor();
  await button(page, 'Add an address').click();
  const dialog = page.getByRole('dialog');
  const fields = { Name: 'Sample', Street: 'Sample Lane 2', Postcode: '1000', City: 'Lisboa' };
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label).fill(value);
  await dialog.getByLabel('Country').selectOption('PT');
  expect(await problemsOf(page)).toEqual([]);
  await button(dialog, 'Save').click();
  await button(page, 'Change Sample Lane 2').click();
  await dialog.getByLabel('City').fill('Porto');
  await button(dialog, 'Save').click();
  await dialog.waitFor({ state: 'detached' });

  await page.reload();
  await page.getByText('Sample Lane 2, 1000 Porto').waitFor();
  expect(await page.getByLabel('Name').inputValue()).toBe('Sample Renamed');
  expect(await problemsOf(page)).toEqual([]);
  await button(page, 'Delete Sample Lane 2').click();
  await page.getByText('You have no saved addresses.').waitFor();
});

it('shows a second user nothing of the first, on the page or in storage', async () => {
  const [first, second] = [await shop.newAccount(), await shop.newAccount()];
  const page = await visit('/sign-in?returnTo=/products/tarn-jug');
  await signIn(page, first);
  await button(page, 'Add to cart').click();
  await heart(page, 'Tarn Jug').click();
  await tab(page, /Cart.*1 item/).waitFor();

  // The first user's details are still on their way when they leave.
  const held = Promise.withResolvers();
  await page.route('**/api/profile', (route) => held.promise.then(() => route.continue()), {
    times: 1,
  });
  await tab(page, 'Account').click();
  await button(page, 'Sign out').click();
  await page.getByRole('link', { name: 'Sign in' }).click();
  await page.evaluate(() => {
    window.shown = '';
    const note = () => (window.shown += document.body.textContent);
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await signIn(page, second);
  held.resolve();
  await page.getByText(`Signed in as ${second.email}`).waitFor();
  await page.getByRole('link', { name: 'See your favourites' }).click();
  await page.getByText('Nothing kept yet').waitFor();
  await tab(page, 'Cart').click();
  await page.getByText('Your cart is empty').waitFor();

  expect(await page.evaluate(() => shown)).not.toMatch(new RegExp(`${first.email}|Tarn Jug`));
  expect(await page.evaluate(() => JSON.stringify(Object.entries(localStorage)))).not.toContain(
    first.id,
  );
});
