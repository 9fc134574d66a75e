import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findListedCodes, findRaisedCodes } from './fault-codes.ts';
import { packages, root } from './workspace.ts';

const shippedSources = (cwd) =>
  globSync('src/**/*.{ts,tsx}', { cwd })
    .filter((file) => !/\.(?:test|test-d|fixture)\./.test(file))
    .map((file) => readFileSync(join(cwd, file), 'utf8'));

test('docs/faults.md lists each code that the kit raises, once, and no other', () => {
  const raised = packages
    .filter((each) => !each.private)
    .flatMap(({ path }) => findRaisedCodes(shippedSources(path)));
  const listed = findListedCodes(readFileSync(join(root, 'docs/faults.md'), 'utf8'));

  expect(raised).toContain('missing-provider');
  expect(listed.toSorted()).toEqual([...new Set(raised)].toSorted());
});

test('a code is found in each place where it can be raised, and not where it is only named', () => {
  const sources = [
    "faults.push({ code: 'in-object', message });",
    'const fault = (code: string) => ({ code }); function report(\n  code: string) {}',
    "fault(\n  'in-call', 'more-words'); report('in-function');",
    "const rules = [{ name: `no-${role}-to-${other.role}` }, { name: 'not-a-rule' }];",
    "if (code === 'only-compared') other('only-passed');\n// { code: 'in-comment' }",
  ];
  expect(findRaisedCodes(sources)).toEqual(['in-object', 'in-call', 'in-function', 'no-*-to-*']);
});
