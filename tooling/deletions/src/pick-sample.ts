import { hash } from 'node:crypto';
import type { Deletion } from './find-deletions.ts';

/** The same seed picks the same deletions, and a change to one manifest leaves the others' ranks alone. */
export function pickSample(all: readonly Deletion[], size: number, seed: string): Deletion[] {
  const rankOf = ({ file, what }: Deletion): string => hash('sha256', `${seed} ${file} ${what}`);
  const ranked = all.toSorted((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
  const picked = new Set(ranked.slice(0, size));
  return all.filter((deletion) => picked.has(deletion));
}
