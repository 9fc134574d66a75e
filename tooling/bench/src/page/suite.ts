/**
 * Largest contentful paint and layout shift of the shop's production build, on its real server.
 *
 * Each visit has a new browser profile, so an empty cache, and a phone's screen. The DevTools
 * protocol makes the CPU four times slower and throttles the network in two ways. One is slow 4G
 * as such: a 150 ms round trip for each request, and no cost for DNS, TCP or TLS. The other is
 * Lighthouse's DevTools preset, which stands in for those costs by delaying every request 3.75 times
 * as long. Layout shift is the sum of every shift, which is never less than CLS. One visit to
 * each page, which warms the server, is not counted.
 */
import { spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import type { Suite } from '../suite.ts';
import { withServedShop } from './served-shop.ts';
import { visit, type Network } from './visit.ts';

const slow4g: Network = { latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const preset: Network = { latency: 562.5, downloadThroughput: 188_744, uploadThroughput: 86_400 };
const cases: Record<string, [path: string, network: Network]> = {
  'Home, slow 4G': ['/', slow4g],
  'Product, slow 4G': ['/products/tarn-jug', slow4g],
  'Home, DevTools preset': ['/', preset],
  'Product, DevTools preset': ['/products/tarn-jug', preset],
};
const names = Object.keys(cases);

export const suite: Suite = ({ rounds = 5 }) =>
  withServedShop(async (url, browser) => {
    const open = (name: string) => visit(browser, url + cases[name]![0], cases[name]![1]);
    await interleave(1, names.slice(0, 2), open);
    const results = await interleave(rounds, names, open);
    return table(
      ['Page', 'First paint', 'LCP', 'Largest', 'Layout shift', 'Transferred'],
      Object.entries(results).map(([name, visits]) => [
        name,
        spread(
          visits.map(({ firstPaint }) => firstPaint / 1000),
          ' s',
        ),
        spread(
          visits.map(({ largestPaint }) => largestPaint / 1000),
          ' s',
        ),
        [...new Set(visits.map(({ largest }) => largest))].join(', '),
        spread(visits.map(({ layoutShift }) => layoutShift)),
        spread(
          visits.map(({ bytes }) => bytes / 1000),
          ' kB',
        ),
      ]),
    );
  });
