import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { baseTheme } from './base-theme.ts';
import { customProperties } from './custom-properties.ts';
import { defineTheme } from './define-theme.ts';

test('a theme changes the tokens it names and keeps the rest of its base', () => {
  const blue = defineTheme({ light: { inkMuted: 'blue', ink: undefined } });
  const properties = customProperties(defineTheme({ page: { narrowWidth: '9rem' } }, blue));
  expect(properties.get('--m-color-ink-muted')).toBe(
    `light-dark(blue, ${baseTheme.dark.inkMuted})`,
  );
  expect(properties.get('--m-color-ink')).toContain(baseTheme.light.ink);
  expect(properties.get('--m-page-narrow-width')).toBe('9rem');
  expect(properties.get('--m-page-width')).toBe(baseTheme.page.width);
});

test('stylesheets use only tokens that exist, and no colour or side of their own', () => {
  const css = globSync(`${import.meta.dirname}/../**/*.css`)
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const known = customProperties(baseTheme);
  expect(new Set(css.match(/--m-[\w-]+/g)?.filter((name) => !known.has(name)))).toEqual(
    new Set(['--m-inset-bottom']),
  );
  expect(css).not.toMatch(/#[\da-f]{3,8}\b|\b(rgb|hsl|oklch)a?\(|\b(left|right)\b/);
});

function luminance(hex) {
  const [red, green, blue] = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

// axe cannot judge text on a gradient, a hover colour or the border of a field.
test.each(['light', 'dark'])('the %s palette meets AA contrast in every pairing', (variant) => {
  const texts = ['ink', 'inkMuted', 'accent', 'accentStrong', 'positive', 'warning', 'danger'];
  const pairs = [
    ...['ground', 'surface', 'sunken', 'accentSoft'].flatMap((ground) => [
      ...texts.map((text) => [text, ground, 4.5]),
      ['lineStrong', ground, 3],
    ]),
    ...['positive', 'warning', 'danger'].map((tone) => [tone, `${tone}Soft`, 4.5]),
    ['onAccent', 'accent', 4.5],
    ['onAccent', 'accentStrong', 4.5],
  ];
  const tooFaint = pairs.filter(([front, back, least]) => {
    const both = [front, back].map((name) => luminance(baseTheme[variant][name]) + 0.05);
    return Math.max(...both) / Math.min(...both) < least;
  });
  expect(tooFaint).toEqual([]);
});
