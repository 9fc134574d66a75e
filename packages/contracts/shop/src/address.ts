import * as z from 'zod/mini';

const line = (most: number) => z.string().check(z.trim(), z.minLength(1), z.maxLength(most));

/** Where a parcel goes. */
export const Address = z.object({
  name: line(100),
  line1: line(200),
  line2: z.optional(z.string().check(z.trim(), z.maxLength(200))),
  postalCode: line(20),
  city: line(100),
  /** A two-letter code of ISO 3166-1, such as `DE`. */
  country: z
    .string()
    .check(z.trim(), z.toUpperCase(), z.regex(/^[A-Z]{2}$/, 'Give a two-letter country code.')),
});
export type Address = z.infer<typeof Address>;
