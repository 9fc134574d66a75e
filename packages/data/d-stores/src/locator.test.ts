import { readConfig } from '@mortise/core';
import { afterEach, expect, it, vi } from 'vitest';
import { distanceKm, LocationConfig } from './index.ts';
import { createLocator } from './locator.ts';

afterEach(() => vi.useRealTimers());

function follow(env) {
  const fixes = [];
  const stop = createLocator(readConfig(LocationConfig, env))((fix) =>
    fixes.push(fix.value ?? fix.error),
  );
  return { fixes, stop };
}

it('stands at a fixed point', () => {
  const { fixes } = follow({ LOCATION_SOURCE: 'fixed', LOCATION_POINTS: '38.7, -9.1' });
  expect(fixes).toEqual([{ latitude: 38.7, longitude: -9.1 }]);
});

it('replays a track until it is stopped', () => {
  vi.useFakeTimers();
  const { fixes, stop } = follow({ LOCATION_SOURCE: 'track', LOCATION_POINTS: '1,1; 2,2; 3,3' });
  vi.advanceTimersByTime(3000);
  stop();
  vi.runAllTimers();
  expect(fixes.map(({ latitude }) => latitude)).toEqual([1, 2]);
});

it('says so where the device cannot tell', () => {
  expect(follow({}).fixes).toEqual([{ kind: 'unavailable' }]);
});

it.each(['91,0', '0,181', '52,5 13,4', 'Berlin'])('refuses the point %s', (LOCATION_POINTS) => {
  expect(() => follow({ LOCATION_POINTS })).toThrow('LOCATION_POINTS');
});

it('measures a quarter of the equator', () => {
  const east = (longitude) => ({ latitude: 0, longitude });
  expect(distanceKm(east(170), east(-100))).toBeCloseTo((Math.PI * 6371) / 2);
});
