import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { KnownOrders } from './known-orders.ts';

const statuses = ['placed', 'packed', 'shipped', 'completed'];
const arrival = fc.record({ isNews: fc.boolean(), version: fc.integer({ min: 1, max: 4 }) });

it('shows the newest version heard of, however replies and news interleave', async () => {
  await fc.assert(
    fc.property(fc.array(arrival), (arrivals) => {
      const known = new KnownOrders();
      let [newest, isLoaded] = [0, false];
      for (const { isNews, version } of arrivals) {
        const order = { id: 'a', number: '1001', version, status: statuses[version - 1] };
        if (isNews) known.hear(order);
        else known.put([order]);
        newest = Math.max(newest, version);
        isLoaded ||= !isNews;
        expect(known.order('a').peek()?.status).toBe(isLoaded ? statuses[newest - 1] : undefined);
      }
    }),
    { seed: 1 },
  );
});
