import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { Image } from './image.tsx';

afterEach(cleanup);

test('a failed picture leaves a named placeholder, and a new source is tried', () => {
  const { rerender } = render(<Image src="/gone.png" alt="Mug" />);
  fireEvent.error(screen.getByRole('img'));
  expect(screen.getByRole('img', { name: 'Mug' }).tagName).toBe('svg');
  rerender(<Image src="/mug.png" alt="Mug" />);
  expect(screen.getByRole('img').getAttribute('src')).toBe('/mug.png');
});
