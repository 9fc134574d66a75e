export const roles = [
  'core',
  'platform',
  'design-system',
  'contract',
  'data',
  'feature',
  'app',
  'tooling',
] as const;
export type Role = (typeof roles)[number];

/** A list for each role: the built-in ones, and those of the `mayImport` option. */
export type ByRole = Readonly<Partial<Record<Role | (string & {}), readonly string[]>>>;
