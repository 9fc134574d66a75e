import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { checkout } from '../checkout.ts';
import { findPublished } from '../find-published.ts';
import { setup as buildKit } from '../pack-once.ts';
import { createReports, reportsFolder } from './create-reports.ts';

await buildKit();
const reports = await createReports((await findPublished()).map(({ path }) => path));

rmSync(reportsFolder, { recursive: true, force: true });
mkdirSync(reportsFolder);
for (const [file, report] of reports) writeFileSync(join(reportsFolder, file), report);
console.log(
  `Wrote ${reports.size} reports. Read \`git diff ${relative(checkout, reportsFolder)}\`.`,
);
