import assert from 'node:assert/strict';
import type { Browser } from '@mortise/test-browser';

/** What one visit showed, and when. Times are in milliseconds from the start of the navigation. */
export interface Vitals {
  readonly firstPaint: number;
  readonly largestPaint: number;
  /** The tag of the element that was painted then. */
  readonly largest: string;
  readonly layoutShift: number;
  readonly bytes: number;
}

/** The delay of each request in milliseconds, and bytes a second. */
export interface Network {
  readonly latency: number;
  readonly downloadThroughput: number;
  readonly uploadThroughput: number;
}

/** Runs in the page once it has settled. The browser has kept these entries meanwhile. */
function readVitals(): Vitals {
  function entries<Entry>(type: string): (PerformanceEntry & Entry)[] {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type, buffered: true });
    return observer.takeRecords() as (PerformanceEntry & Entry)[];
  }
  const largest = entries<{ element: Element }>('largest-contentful-paint').at(-1)!;
  const transfers = ['navigation', 'resource'].flatMap(entries<{ transferSize: number }>);
  return {
    firstPaint: performance.getEntriesByName('first-contentful-paint')[0]!.startTime,
    largestPaint: largest.startTime,
    largest: largest.element.localName,
    layoutShift: entries<{ value: number }>('layout-shift').reduce(
      (sum, { value }) => sum + value,
      0,
    ),
    bytes: transfers.reduce((sum, { transferSize }) => sum + transferSize, 0),
  };
}

/** Opens a page on a throttled phone that has never seen it, and waits until it has settled. */
export async function visit(browser: Browser, url: string, network: Network): Promise<Vitals> {
  await using context = await browser.newContext({
    viewport: { width: 412, height: 823 },
    deviceScaleFactor: 1.75,
    isMobile: true,
    hasTouch: true,
  });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    ...network,
  });
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });

  // Waiting on an element would poll the page, on the very CPU that is being measured.
  await Promise.all([
    page.waitForEvent('requestfinished', (request) => request.url().includes('/api/images/')),
    page.goto(url),
  ]);
  await page.waitForLoadState('networkidle');
  await page
    .getByRole('button', { name: /Favourite/ })
    .first()
    .waitFor();
  assert.ok(
    await page.evaluate(() => document.images[0]?.naturalWidth),
    `${url} shows no picture.`,
  );
  return await page.evaluate(readVitals);
}
