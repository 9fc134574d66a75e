import { encodeRecord, encodeRequest } from './encode-otlp.ts';
import type { LogEntry, LogSink, LogSinkOptions } from './log-sink.ts';

export interface OtlpSinkOptions extends LogSinkOptions {
  /** The collector's address for logs, which usually ends in `/v1/logs`. */
  readonly url: string;
  /** Describes the sender. Give at least `service.name`. */
  readonly resource: Readonly<Record<string, string | number | boolean>>;
  readonly headers?: Readonly<Record<string, string>>;
  /** A batch goes as soon as it has this many entries. The default is 50. */
  readonly batchSize?: number;
  /** The longest that an entry waits for its batch. The default is 2 seconds. */
  readonly delayMs?: number;
}

const queueSize = 1000;
const timeoutMs = 10_000;
const maxDelayMs = 60_000;
const retryable = [408, 429, 502, 503, 504];
// Browsers refuse to keep more than 64 KiB of requests alive past their page.
const keepaliveBytes = 60_000;

/**
 * Sends batches to an OpenTelemetry collector, as OTLP/HTTP with JSON. While the collector is out
 * of reach, it keeps the latest 1,000 entries and tries again at growing intervals.
 */
export function createOtlpSink(options: OtlpSinkOptions): LogSink & { flush(): Promise<void> } {
  const { url, resource, headers, batchSize = 50, delayMs = 2000, level, needsConsent } = options;
  if (!(batchSize >= 1)) throw new RangeError(`batchSize must be 1 or more, not ${batchSize}.`);
  let queue: LogEntry[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let sending = Promise.resolve();
  let failures = 0;
  let complained = false;

  /** Resolves to false if the batch should be tried again. */
  async function post(batch: readonly LogEntry[]): Promise<boolean> {
    const body = new TextEncoder().encode(encodeRequest(resource, batch.map(encodeRecord)));
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
        body,
        keepalive: body.length < keepaliveBytes,
        signal: AbortSignal.timeout(timeoutMs),
      });
      await response.body?.cancel();
      if (!response.ok) complain(`answered ${response.status}`);
      return !retryable.includes(response.status);
    } catch {
      complain('cannot be reached');
      return false;
    }
  }

  function complain(what: string): void {
    if (!complained) console.warn(`The log collector ${what}. Check the sink's url and headers.`);
    complained = true;
  }

  async function drain(): Promise<void> {
    // Entries stay queued while they are sent, so that `discard` also stops their retry.
    while (queue.length > 0) {
      const batch = queue.slice(0, batchSize);
      failures = (await post(batch)) ? 0 : failures + 1;
      if (failures > 0) return schedule();
      queue = queue.filter((entry) => !batch.includes(entry));
    }
  }

  function schedule(): void {
    const backOff = Math.min(delayMs * 2 ** failures, maxDelayMs) * (0.5 + Math.random() / 2);
    timer ??= setTimeout(() => void flush(), failures > 0 ? backOff : delayMs);
    // In Node, a collector that is down must not keep the process alive.
    if (failures > 0) (timer as { unref?(): void }).unref?.();
  }

  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    return (sending = sending.then(drain));
  }

  return {
    level,
    needsConsent,
    flush,
    write(entry) {
      if (queue.push(entry) > queueSize) queue.shift();
      if (queue.length === batchSize && failures === 0) void flush();
      else schedule();
    },
    discard(matches) {
      queue = queue.filter((entry) => !matches(entry));
    },
  };
}
