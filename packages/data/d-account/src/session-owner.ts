import type { AuthHook } from '@mortise/auth';
import type { AppStorage } from '@mortise/core';
import { UserStorage } from '@mortise/state';
import type { SessionOwner } from '@mortise/state';
import { isDemo } from './demo-customer.ts';

export function ownerOf(user: { readonly id: string } | undefined): SessionOwner {
  return { user: user?.id, mode: isDemo(user) ? 'demo' : 'live' };
}

/** Someone whose session expires finds their data again, unless another user signs in first. */
export function forgetLeavers(own: UserStorage, storage: AppStorage): AuthHook {
  return {
    signedOut: ({ reason }) => reason !== 'expired' && own.wipe(),
    async signedIn({ displacedId }) {
      if (displacedId === undefined) return;
      const theirs = new UserStorage(storage, ownerOf({ id: displacedId }));
      await theirs.wipe();
      theirs[Symbol.dispose]();
    },
  };
}
