/** Waits for `work`, but no longer than `ms`. Says whether it ended in time, and leaves no timer. */
export function settleWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<boolean>((resolve, reject) => {
    timer = setTimeout(resolve, Math.min(ms, 2 ** 31 - 1), false);
    work.then(() => resolve(true), reject);
  }).finally(() => clearTimeout(timer));
}
