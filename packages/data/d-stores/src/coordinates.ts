export interface Coordinates {
  readonly latitude: number;
  readonly longitude: number;
}

const earthRadiusKm = 6371;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;

/** As the crow flies. */
export function distanceKm(a: Coordinates, b: Coordinates): number {
  const across = Math.cos(radians(a.latitude)) * Math.cos(radians(b.latitude));
  const h = haversine(b.latitude - a.latitude) + across * haversine(b.longitude - a.longitude);
  return 2 * earthRadiusKm * Math.asin(Math.min(1, Math.sqrt(h)));
}
