import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { Problem } from './problem.ts';

/** A branch of the shop, at which orders can be picked up. */
export const Store = z.readonly(
  z.object({
    id: z.string(),
    name: z.string(),
    /** `country` is an ISO 3166-1 alpha-2 code. */
    address: z.readonly(
      z.object({
        street: z.string(),
        postalCode: z.string(),
        city: z.string(),
        country: z.string(),
      }),
    ),
    coordinates: z.readonly(z.object({ latitude: z.number(), longitude: z.number() })),
    /** The IANA zone of its hours, such as `Europe/Lisbon`. */
    timeZone: z.string(),
    /** Days run from 1, Monday, to 7, and times read `09:30`. It is closed on any day not listed. */
    hours: z.readonly(
      z.array(
        z.readonly(
          z.object({ days: z.readonly(z.array(z.int())), opens: z.string(), closes: z.string() }),
        ),
      ),
    ),
  }),
);
export type Store = z.infer<typeof Store>;

/** Lists every store. Clients work out distances, so a user's position never reaches the server. */
export const listStores = endpoint({
  method: 'GET',
  path: '/stores',
  response: z.readonly(z.array(Store)),
  error: Problem,
  anonymous: true,
});
