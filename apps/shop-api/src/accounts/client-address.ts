import { isIP } from 'node:net';

/**
 * Names the client for rate limits. Each proxy appends its own peer to `X-Forwarded-For`, so only
 * the last `trustedProxies` entries are not the client's own invention.
 */
export function clientAddress(
  peer: string,
  forwardedFor: string | undefined,
  trustedProxies: number,
): string {
  const chain = [...(forwardedFor?.split(',') ?? []), peer];
  const entry = (chain.at(-1 - trustedProxies) ?? peer).trim();
  // Some proxies add a port: `192.0.2.1:80` or `[2001:db8::1]:80`.
  const bare = entry.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  const address = (isIP(bare) ? bare : peer).replace(/^::ffff:(?=\d+\.)|%.*/gi, '');
  return isIP(address) === 6 ? networkOf(address) : address;
}

/** One IPv6 subscriber holds a whole /64. */
function networkOf(address: string): string {
  const canonical = new URL(`http://[${address}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => '0');
  return `${[...head, ...zeros, ...tail].slice(0, 4).join(':')}::/64`;
}
