import { checkout } from './checkout.ts';
import { run } from './run.ts';

export interface Published {
  readonly name: string;
  readonly version: string;
  readonly path: string;
}

/** The workspace's packages that are not private. */
export async function findPublished(): Promise<Published[]> {
  const packages: (Published & { private?: boolean })[] = JSON.parse(
    await run(checkout, 'pnpm', 'list', '--recursive', '--depth=-1', '--json'),
  );
  return packages.filter((each) => !each.private);
}
