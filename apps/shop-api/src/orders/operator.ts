import { endpoint } from '@mortise/http';
import { OrderChange, Problem } from '@shop/contract';
import * as z from 'zod/mini';
import type { Signer } from '../accounts/signer.ts';

const purpose = 'advance-order';
const lifetimeMs = 120_000;

const AdvanceRequest = z.object({ number: z.int32(), expiresAt: z.int(), signature: z.string() });
type AdvanceRequest = z.infer<typeof AdvanceRequest>;

/**
 * What the `advance-order` command calls. No access token opens it: the request is signed with the
 * server's own secret, which only whoever runs the server can read.
 */
export const advanceOrder = endpoint({
  method: 'POST',
  path: '/operator/advance-order',
  body: AdvanceRequest,
  response: OrderChange,
  error: Problem,
  anonymous: true,
});

export function signRequest(signer: Signer, number: number): AdvanceRequest {
  const expiresAt = Date.now() + lifetimeMs;
  return { number, expiresAt, signature: signer.sign(purpose, `${number} ${expiresAt}`) };
}

export function isSigned(
  signer: Signer,
  { number, expiresAt, signature }: AdvanceRequest,
): boolean {
  return expiresAt > Date.now() && signer.matches(purpose, `${number} ${expiresAt}`, signature);
}
