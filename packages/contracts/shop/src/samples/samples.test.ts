import { expect, test } from 'vitest';
import { pictureDataUrl, sampleProducts } from './index.ts';

test('every picture survives as a data URL, and gives each outline an id of its own', async () => {
  for (const product of sampleProducts) {
    const svg = await (await fetch(pictureDataUrl(product))).text();
    expect(svg).toBe(product.draw());
    const clips = [...svg.matchAll(/<clipPath id="(\w+)">.*?<\/clipPath>/g)];
    expect(new Set(clips.map(([, id]) => id)).size).toBe(new Set(clips.map(([clip]) => clip)).size);
  }
});
