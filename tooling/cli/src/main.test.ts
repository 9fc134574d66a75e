import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { bin, mortise } from './mortise.fixture.ts';

test('with no arguments it lists the commands', () => {
  expect(mortise(tmpdir(), [])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/check.*graph/s),
  });
});

test.each([
  [['chekc'], 'Unknown command chekc'],
  [['check', '--jsno'], 'Unknown argument --jsno'],
  [['graph', '--format', 'png'], 'Expected one of'],
  [['check'], 'Run mortise inside a pnpm workspace'],
])('a mistake such as %j gets one message, no stack and exit code 1', (args, message) => {
  const { status, stderr } = mortise(tmpdir(), args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
});

test('an old Node is told which one is needed', () => {
  const pretend =
    'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.1.0" })';
  const { status, stderr } = spawnSync(process.execPath, ['--import', pretend, bin], {
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/needs Node 22.18.*this is Node 20.1.0/);
  expect(status).toBe(1);
});
