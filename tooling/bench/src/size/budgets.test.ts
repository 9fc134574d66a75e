import { expect, test } from 'vitest';
import { budgets } from './budgets.ts';
import { weighContainer } from './weigh-container.ts';
import { weighLazyFeature } from './weigh-lazy-feature.ts';

// The first page is weighed in the shop's catalog.browser.test.ts, which has a build at hand.

test('the container stays within its budget', async () => {
  expect(await weighContainer()).toBeLessThanOrEqual(budgets.container);
});

test('a lazy feature adds no more than its budget to the entry', async () => {
  expect(await weighLazyFeature()).toBeLessThanOrEqual(budgets.lazyFeature);
});
