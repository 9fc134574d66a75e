import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { Button, Link, LinkProvider, Stepper } from '../index.ts';

afterEach(cleanup);

function renderLink(props) {
  const router = { navigate: vi.fn(), preload: vi.fn() };
  render(
    <LinkProvider {...router}>
      <Link href="/cart?step=1#top" {...props}>
        Cart
      </Link>
    </LinkProvider>,
  );
  // jsdom cannot load pages, so stop the browser's part once React has had the click.
  document.addEventListener('click', (event) => event.preventDefault(), { once: true });
  return { ...router, link: screen.getByRole('link') };
}

test('a link preloads on hover and focus, and navigates through the app', async () => {
  const { navigate, preload, link } = renderLink();
  await userEvent.hover(link);
  await userEvent.tab();
  expect(preload.mock.calls).toEqual([['/cart?step=1#top'], ['/cart?step=1#top']]);
  await userEvent.keyboard('{Enter}');
  expect(navigate.mock.calls).toEqual([['/cart?step=1#top']]);
});

test.each(
  [
    ['a modified click', {}, { ctrlKey: true }],
    ['a new tab', { target: '_blank' }],
    ['a download', { download: true }],
    ['another origin', { href: '//shop.example/cart' }],
    ['an email address', { href: 'mailto:sam@example.com' }],
    ['a fragment', { href: '#top' }],
    ['a click that was handled', { onClick: (event) => event.preventDefault() }],
  ].map(([name, props, click]) => ({ name, props, click })),
)('the router is not asked for $name', ({ props, click }) => {
  const { navigate, link } = renderLink(props);
  fireEvent.click(link, click);
  expect(navigate).not.toHaveBeenCalled();
});

test('a pending button keeps focus and ignores presses', async () => {
  const onPress = vi.fn();
  render(
    <Button isPending pendingLabel="Adding" onPress={onPress}>
      Add
    </Button>,
  );
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  expect(document.activeElement).toBe(screen.getByRole('button', { name: 'Adding' }));
  expect(onPress).not.toHaveBeenCalled();
});

test.each([
  [1, [2]],
  [2, [1, 3]],
  [3, [2]],
  [9, [3]],
])('a stepper from 1 to 3 that holds %i offers %j', async (value, offered) => {
  const onChange = vi.fn();
  render(
    <Stepper
      label="Mugs"
      decreaseLabel="Fewer"
      increaseLabel="More"
      value={value}
      max={3}
      onChange={onChange}
    />,
  );
  await userEvent.keyboard('{Tab}{Enter}{Tab}{Enter}');
  expect(onChange.mock.calls.flat()).toEqual(offered);
});
