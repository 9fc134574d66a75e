import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { SearchField } from '../index.ts';

afterEach(cleanup);

function show(props) {
  const around = { onSubmit: vi.fn((event) => event.preventDefault()), onKeyDown: vi.fn() };
  render(
    <form {...around}>
      <SearchField label="Search" clearLabel="Clear" {...props} />
    </form>,
  );
  return { field: screen.getByRole('searchbox', { name: 'Search' }), around };
}

test('Enter submits the text, or else the surrounding form', async () => {
  const onSubmit = vi.fn();
  const own = show({ onSubmit });
  await userEvent.type(own.field, 'jug{Enter}');
  expect([onSubmit.mock.calls, own.around.onSubmit.mock.calls]).toEqual([[['jug']], []]);
  cleanup();
  const plain = show();
  await userEvent.type(plain.field, 'jug{Enter}');
  expect(plain.around.onSubmit).toHaveBeenCalledOnce();
});

test('Escape clears the text, and reaches what is around the field only once there is none', async () => {
  const onChange = vi.fn();
  const { field, around } = show({ defaultValue: 'jug', onChange });
  await userEvent.type(field, '{Escape}');
  expect([field.value, around.onKeyDown.mock.calls]).toEqual(['', []]);
  await userEvent.keyboard('{Escape}');
  expect([onChange.mock.calls.length, around.onKeyDown.mock.calls.length]).toEqual([1, 1]);
});

test('the clear button shows only with text, and leaves focus in the field', async () => {
  const onChange = vi.fn();
  const { field } = show({ defaultValue: 'jug', onChange });
  await userEvent.click(screen.getByRole('button', { name: 'Clear' }));
  expect([onChange.mock.calls, screen.queryByRole('button')]).toEqual([[['']], null]);
  expect(document.activeElement).toBe(field);
});

test('keys that end a composition neither submit nor clear', () => {
  const onSubmit = vi.fn();
  const { field } = show({ defaultValue: 'つぼ', onSubmit });
  for (const key of ['Enter', 'Escape']) fireEvent.keyDown(field, { key, isComposing: true });
  expect([field.value, onSubmit.mock.calls]).toEqual(['つぼ', []]);
});

test('resetting its form brings the default back', async () => {
  const { field } = show({ defaultValue: 'jug' });
  await userEvent.type(field, 's');
  fireEvent.reset(field.form);
  expect(field.value).toBe('jug');
});
