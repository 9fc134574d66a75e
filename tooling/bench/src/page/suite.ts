/**
 * Largest contentful paint and layout shift of the shop's production build, on its real server.
 *
 * Each visit has a new browser profile, so an empty cache, and a phone's screen. The DevTools
 * protocol applies the figures of Lighthouse's mobile profile: 150 ms added to each request,
 * 1.6 Mbit/s and a CPU four times slower. It does not delay DNS, TCP or TLS handshakes, which a real
 * network adds. Layout shift is the sum of every shift, which is never less than CLS. One visit to
 * each page, which warms the server, is not counted.
 */
import { spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import type { Suite } from '../suite.ts';
import { withServedShop } from './served-shop.ts';
import { visit } from './visit.ts';

const paths = ['/', '/products/tarn-jug'];

export const suite: Suite = ({ rounds = 7 }) =>
  withServedShop(async (url, browser) => {
    const open = (path: string) => visit(browser, url + path);
    await interleave(1, paths, open);
    const results = await interleave(rounds, paths, open);
    return table(
      [
        'Page',
        'First paint',
        'LCP (budget 2.5 s)',
        'Largest',
        'Layout shift (budget 0.05)',
        'Transferred',
      ],
      Object.entries(results).map(([path, visits]) => [
        `\`${path}\``,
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
