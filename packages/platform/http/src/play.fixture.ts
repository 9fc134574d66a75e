import * as z from 'zod/mini';
import { createHttpClient, endpoint } from './index.ts';

export { Connectivity } from './index.ts';

const bodies = {
  json: () => ({ password: 'hunter2' }),
  file: () => new Blob([new Uint8Array(3e6)], { type: 'image/png' }),
  form() {
    const form = new FormData();
    form.set('photo', bodies.file(), 'sample.png');
    return form;
  },
};

/** Makes one call to the unruly server, in Node or in a page, and tells what both ends saw. */
export async function play({ baseUrl, acts, client, target, call, send, progress }) {
  const key = Math.random().toString(36).slice(2);
  const [up, down] = [[], []];
  const http = createHttpClient({ baseUrl, retry: { baseDelayMs: 1 }, ...client });
  const query = z.any();
  const result = await http.call(
    endpoint({
      method: 'GET',
      path: '/play/:key',
      query,
      body: z.any(),
      response: z.any(),
      ...target,
    }),
    {
      params: { key },
      query: { act: acts },
      body: bodies[send]?.(),
      ...(progress && {
        onUploadProgress: (step) => up.push(step),
        onDownloadProgress: (step) => down.push(step),
      }),
      ...call,
    },
  );
  const seen = await (await fetch(`${baseUrl}/seen/${key}`)).json();
  const value = result.value instanceof Blob ? { blobSize: result.value.size } : result.value;
  return { kind: result.error?.kind ?? 'ok', value, error: result.error, seen, up, down };
}
