import { expect, test } from 'vitest';
import { clientAddress } from './client-address.ts';

test.each([
  ['192.0.2.1', '198.51.100.1', 0, '192.0.2.1'],
  ['192.0.2.1', 'invented, 198.51.100.1', 1, '198.51.100.1'],
  ['192.0.2.1', '203.0.113.9, 198.51.100.1:443, 192.0.2.2', 2, '198.51.100.1'],
  ['192.0.2.1', undefined, 1, '192.0.2.1'],
  ['192.0.2.1', 'not an address', 1, '192.0.2.1'],
  ['::ffff:192.0.2.1', undefined, 0, '192.0.2.1'],
  ['2001:DB8::1:2', undefined, 0, '2001:db8:0:0::/64'],
  ['fe80::1%eth0', undefined, 0, 'fe80:0:0:0::/64'],
  ['192.0.2.1', '[2001:db8:1:2:3:4:5:6]:443', 1, '2001:db8:1:2::/64'],
])(
  'takes %s, forwarding for %s with %i trusted proxies, as %s',
  (peer, header, proxies, client) => {
    expect(clientAddress(peer, header, proxies)).toBe(client);
  },
);
