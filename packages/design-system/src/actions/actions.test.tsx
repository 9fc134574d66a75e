import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { Button, Link, Stepper } from '../index.ts';

afterEach(cleanup);

test('a link is an anchor with the props that it is given', async () => {
  const onClick = vi.fn((event) => event.preventDefault());
  render(
    <Link href="/cart" onClick={onClick}>
      Cart
    </Link>,
  );
  await userEvent.click(screen.getByRole('link', { name: 'Cart' }));
  expect(onClick.mock.calls[0][0].target.getAttribute('href')).toBe('/cart');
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

test('a button submits its form only if it is a submit button that is not pending', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <Button>Plain</Button>
      <Button type="submit" isPending>
        Pending
      </Button>
      <Button type="submit">Ready</Button>
    </form>,
  );
  for (const button of screen.getAllByRole('button')) await userEvent.click(button);
  expect(onSubmit.mock.calls.map(([event]) => event.nativeEvent.submitter.textContent)).toEqual([
    'Ready',
  ]);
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
