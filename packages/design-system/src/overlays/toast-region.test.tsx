import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ToastRegion, Toasts } from '../index.ts';

let toasts;
beforeEach(() => {
  vi.useFakeTimers();
  toasts = new Toasts();
  render(<ToastRegion toasts={toasts} label="Notifications" closeLabel="Dismiss" />);
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const show = (...all) => act(() => all.forEach((toast) => toasts.show(toast)));
const pass = (ms) => act(() => void vi.advanceTimersByTime(ms));
const shown = () => screen.queryAllByRole('paragraph').map((message) => message.textContent);

test('a plain toast goes by itself, but not a failure or one with an action', () => {
  show(
    { message: 'Saved' },
    { message: 'Failed', tone: 'danger' },
    { message: 'Removed', action: { label: 'Undo' } },
  );
  pass(6000);
  expect(shown()).toEqual(['Failed', 'Removed']);
});

test('a toast waits while it is hovered', () => {
  show({ message: 'Saved' });
  fireEvent.pointerEnter(screen.getByText('Saved'));
  pass(60_000);
  expect(shown()).toEqual(['Saved']);
  fireEvent.pointerLeave(screen.getByText('Saved'));
  pass(6000);
  expect(shown()).toEqual([]);
});

test('repeats do not pile up, and a toast that was crowded out comes back', () => {
  show(...['A', 'B', 'C', 'D', 'D'].map((message) => ({ message })));
  expect(shown()).toEqual(['B', 'C', 'D']);
  pass(6000);
  expect(shown()).toEqual(['A']);
});
