import { expect, test } from 'vitest';
import { defineTheme } from '../theme/define-theme.ts';
import { themeBeforePaint } from './index.ts';

test('a token that could end the style element is refused', () => {
  expect(() => themeBeforePaint(defineTheme({ button: { radius: '0</style>' } }))).toThrow(
    '--m-button-radius',
  );
});

test('the theme goes at the top of the head, and a page with no head is an error', () => {
  const { handler } = themeBeforePaint().transformIndexHtml;
  expect(handler('<head><title>A</title>')).toMatch(/^<head><script>.*<\/style><title>/);
  expect(() => handler('<header>A</header>')).toThrow('nowhere to put the theme');
});
