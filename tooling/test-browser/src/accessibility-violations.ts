import axe from 'axe-core';
import type { Page } from 'playwright-core';

const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/**
 * Audits the page as it is now against WCAG 2.2 AA and axe's best practices.
 * Gives one line for each element that breaks a rule.
 *
 * @example
 * expect(await accessibilityViolations(page)).toEqual([]);
 */
export async function accessibilityViolations(page: Page): Promise<string[]> {
  // A Content-Security-Policy would block a script tag, but does not apply to evaluated code.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (runOnly) =>
      (window as unknown as { axe: typeof axe }).axe.run({
        runOnly,
        resultTypes: ['violations'],
        // Preloading fetches style sheets again, which a strict policy reports as an error.
        preload: false,
      }),
    tags,
  );
  return violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ target, failureSummary = '' }) =>
      `${id} at ${target.join(' ')}: ${help}. ${failureSummary}`.replaceAll(/\s+/g, ' ').trim(),
    ),
  );
}
