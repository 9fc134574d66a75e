import assert from 'node:assert/strict';
import { featureNames, sampleApp } from './sample-app.ts';
import { weighEntry } from './weigh-entry.ts';

async function weighApp(count: number): Promise<number> {
  const { bytes, lazy } = await weighEntry(sampleApp(featureNames.slice(0, count)));
  // A screen and three catalogs each.
  assert.equal(lazy.filter((name) => name.startsWith('f-')).length, count * 4);
  return bytes;
}

/** How much the entry grows for each feature, between an app of 10 and one of 30. */
export async function weighLazyFeature(): Promise<number> {
  const [few, many] = [10, featureNames.length];
  return Math.ceil(((await weighApp(many)) - (await weighApp(few))) / (many - few));
}
