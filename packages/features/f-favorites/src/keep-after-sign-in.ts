import { Mediator, token } from '@mortise/core';
import type { Session } from '@mortise/core';
import { requireSignIn } from '@shop/d-account';
import { Favorites } from '@shop/d-favorites';

/** What a guest's press does. It lives at the root, because signing in replaces the session. */
export type KeepAfterSignIn = (slug: string, reason: string) => Promise<void>;
export const KeepAfterSignIn = token('KeepAfterSignIn').of<KeepAfterSignIn>();

export function createKeepAfterSignIn(session: Session): KeepAfterSignIn {
  return async (slug, reason) => {
    const hasSignedIn = await session.scope.get(Mediator).send(requireSignIn({ reason }));
    if (hasSignedIn) await session.scope.get(Favorites).change.run({ slug, isKept: true });
  };
}
