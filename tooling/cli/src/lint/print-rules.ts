// Loading a configuration is asynchronous and a lint rule is not, so this runs as a program of its own.
import { writeFileSync } from 'node:fs';
import { loadRules } from '../check/load-rules.ts';

const answer = await loadRules(process.argv[2]!).then(
  (rules) => ({ rules: { ...rules, own: undefined } }),
  (error: unknown) => ({ error: error instanceof Error ? error.message : String(error) }),
);
// Not to standard output, where the configuration may print too.
writeFileSync(3, JSON.stringify(answer));
process.exit();
