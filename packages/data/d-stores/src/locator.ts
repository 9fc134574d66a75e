import { err, ok, token } from '@mortise/core';
import type { Result, ServiceOf } from '@mortise/core';
import type { LocationConfig } from './config.ts';
import type { Coordinates } from './coordinates.ts';

type Fix = Result<Coordinates, { readonly kind: 'refused' | 'unavailable' }>;

/** Tells where the visitor is, again after each move, until the returned function is called. */
export type Locator = (listener: (fix: Fix) => void) => () => void;
export const Locator = token('Locator').of<Locator>();

/** As much of the browser's geolocation as is used. */
interface Geolocation {
  watchPosition(
    found: (position: { coords: Coordinates }) => void,
    failed: (error: { code: number }) => void,
    options: { timeout: number; maximumAge: number },
  ): number;
  clearWatch(id: number): void;
}

const permissionDenied = 1;

function deviceLocator(
  device: { readonly onLine: boolean; readonly geolocation?: Geolocation } | undefined,
): Locator {
  return (listener) => {
    const geolocation = device?.geolocation;
    if (!geolocation) {
      listener(err({ kind: 'unavailable' }));
      return () => {};
    }
    const id = geolocation.watchPosition(
      ({ coords: { latitude, longitude } }) => listener(ok({ latitude, longitude })),
      ({ code }) => listener(err({ kind: code === permissionDenied ? 'refused' : 'unavailable' })),
      { timeout: 15_000, maximumAge: 60_000 },
    );
    return () => geolocation.clearWatch(id);
  };
}

function fixedLocator(point: Coordinates): Locator {
  return (listener) => {
    listener(ok(point));
    return () => {};
  };
}

/** Moves to the next point every three seconds, and stays at the last. */
function trackLocator(track: readonly Coordinates[]): Locator {
  return (listener) => {
    const timers = track.map((point, step) => setTimeout(() => listener(ok(point)), step * 3000));
    return () => timers.forEach((timer) => clearTimeout(timer));
  };
}

function parsePoint(text: string): Coordinates {
  const [latitude = 0, longitude = 0] = text.split(',').map(Number);
  return { latitude, longitude };
}

export function createLocator({ source, points }: ServiceOf<typeof LocationConfig>): Locator {
  const [first = '', ...rest] = points.split(';');
  if (source === 'fixed') return fixedLocator(parsePoint(first));
  if (source === 'track') return trackLocator([first, ...rest].map(parsePoint));
  return deviceLocator(globalThis.navigator);
}
