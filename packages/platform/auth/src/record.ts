import { defineStored } from '@mortise/core';
import type { Stored } from '@mortise/core';
import type { AuthUser, Grant, Renewal } from './provider.ts';

/** `requested` by the user, `expired` by the provider, or `replaced` by another user's sign-in. */
export type SignOutReason = 'requested' | 'expired' | 'replaced';

/** One sign-in, through all its refreshes. */
export interface Tenure {
  readonly id: string;
  readonly grant: Grant;
  /** When to refresh before use, by this device's clock. */
  readonly staleAt?: number | undefined;
}

/** What tabs share: the current sign-in, or why the last one ended. */
export type AuthRecord =
  | Tenure
  | {
      readonly ended: SignOutReason;
      /** Only after expiry: whose data the app may have kept for their return. */
      readonly userId?: string;
    };

export const isTenure = (record: AuthRecord | undefined): record is Tenure =>
  record !== undefined && 'grant' in record;

/** Whose data is on this device, as far as the record knows. */
export const lastUserId = (record: AuthRecord | undefined): string | undefined =>
  isTenure(record) ? record.grant.user.id : record?.userId;

function isRecord(value: unknown): value is AuthRecord {
  const { ended, id, grant } = (value ?? {}) as Partial<Tenure & { ended: unknown }>;
  // As in `isTenure`, the grant tells the two kinds apart.
  const parts = grant === undefined ? [ended] : [id, grant?.accessToken, grant?.user?.id];
  return parts.every((part) => typeof part === 'string');
}

export function storedRecord(name: string): Stored<AuthRecord> {
  return defineStored<AuthRecord>({ key: 'mortise.auth', schema: isRecord, version: 1 }).for(name);
}

function staleAt(expiresInMs: number | undefined): number | undefined {
  if (expiresInMs === undefined || !Number.isFinite(expiresInMs)) return undefined;
  return Date.now() + expiresInMs - Math.min(30_000, expiresInMs / 10);
}

export function beginTenure(grant: Grant): Tenure {
  if (typeof grant.user?.id !== 'string' || typeof grant.accessToken !== 'string') {
    throw new TypeError("The auth provider's grant needs a string `accessToken` and `user.id`.");
  }
  // `randomUUID` is missing on plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return { id, grant, staleAt: staleAt(grant.expiresInMs) };
}

/** Keeps what the renewal leaves out. */
export function renewGrant<User extends AuthUser>(
  old: Grant<User>,
  renewal: Renewal<User>,
): Grant<User> {
  return {
    ...renewal,
    user: renewal.user ?? old.user,
    refreshToken: renewal.refreshToken || old.refreshToken,
    extra: { ...old.extra, ...renewal.extra },
  };
}

export function renewTenure({ id, grant }: Tenure, renewal: Renewal): Tenure {
  return { id, grant: renewGrant(grant, renewal), staleAt: staleAt(renewal.expiresInMs) };
}
