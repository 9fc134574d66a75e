import type { Progress } from './call-options.ts';
import type { HttpResponse } from './interceptor.ts';

/** Reads a body to its end, or gives `undefined` as soon as it passes `limit` bytes. */
export async function readBody(
  stream: ReadableStream<Uint8Array<ArrayBuffer>> | null | undefined,
  headers: HttpResponse['headers'],
  limit: number,
  onProgress?: (progress: Progress) => void,
): Promise<Uint8Array<ArrayBuffer>[] | undefined> {
  // The length of a compressed body says nothing of the bytes that are counted here.
  const stated = headers['content-encoding'] ? NaN : Number(headers['content-length']);
  const reader = stream?.getReader();
  const chunks = [];
  let loaded = 0;
  for (let read; (read = await reader?.read()) && !read.done;) {
    loaded += read.value.byteLength;
    if (loaded > limit || stated > limit) return undefined;
    chunks.push(read.value);
    if (loaded !== stated) onProgress?.({ loaded, total: stated > loaded ? stated : undefined });
  }
  onProgress?.({ loaded, total: loaded });
  return chunks;
}

/** A Blob would do this too, but a browser keeps those in another process. */
export function textOf(chunks: readonly Uint8Array[]): string {
  const decoder = new TextDecoder();
  return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('') + decoder.decode();
}
