import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { accessibilityViolations, launchBrowser } from '@mortise/test-browser';
import { afterAll, expect, test } from 'vitest';
import { faultyApp, mortise } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import type { Graph } from './diagram.ts';

const oddName = '</script><b>"]#`$&';
const workspace = faultyApp();
workspace.addPackage('odd', 'feature', [], { name: oddName });
workspace.write({ 'packages/odd/src/index.ts': "import '@sample/f-cart';" });
afterAll(() => workspace[Symbol.dispose]());
const graph = (...args: string[]) => mortise(workspace.root, ['graph', ...args]);

test('JSON holds packages, services and intents, with the faults on their arrows', () => {
  const { diagrams }: Graph = JSON.parse(graph('--format', 'json').stdout);
  const [packages, services, intents] = diagrams.map(({ nodes, edges }) => {
    const label = (id: string) => nodes.find((node) => node.id === id)?.label;
    return edges.map(
      ({ from, to, faults }) => `${label(from)} ${faults.length > 0 ? '✗' : '→'} ${label(to)}`,
    );
  });
  expect(packages).toEqual(
    expect.arrayContaining([
      `${oddName} ✗ @sample/f-cart`,
      '@sample/f-cart → @sample/d-cart',
      '@sample/web → d-ledger',
    ]),
  );
  expect(services).toContain('Router → Navigator');
  expect(intents).toEqual([
    'cart.fine → cart',
    'cart.branch ✗ lost',
    'cart.branch → cart',
    'cart.helped ✗ lost',
  ]);
});

test('Mermaid escapes names, and draws faults in red', () => {
  expect(graph('--roles', 'feature').stdout).toBe(`flowchart TB
  subgraph g0["feature"]
    n0["@sample/f-cart"]
    n1["@sample/f-help"]
    n2["#60;/script#62;#60;b#62;#34;#93;#35;#96;#36;#38;"]
  end
  n2 --> n0
  classDef fault stroke:#d1242f,stroke-width:3px
  class n0,n1,n2 fault
  linkStyle 0 stroke:#d1242f,stroke-width:3px
`);
});

test('an unknown app is an error that lists the known ones', () => {
  expect(graph('--app', 'wbe')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^"wbe" is not one of the apps.*packages\/web/s),
  });
});

test('an app answers to its folder as to its name', () => {
  const { stdout } = graph('--app', 'web');
  expect(stdout).toContain('@sample/f-cart');
  expect(stdout).not.toContain('script');
  expect(graph('--app', '@sample/web').stdout).toBe(stdout);
});

test('the page opens without the arrows to core and the platform, and draws them when asked', async () => {
  using layered = new ScratchWorkspace();
  const uses = { core: [], kit: ['core'], store: ['core', 'kit'], cart: ['core', 'kit', 'store'] };
  for (const [index, [name, used]] of Object.entries(uses).entries()) {
    layered.addPackage(name, ['core', 'platform', 'data', 'feature'][index], used);
    const imports = used.map((each) => `import '@sample/${each}';`);
    layered.write({ [`packages/${name}/src/index.ts`]: imports.join('\n') });
  }
  mortise(layered.root, ['graph', '--format', 'html', '--out', 'graph.html']);
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(layered.root, 'graph.html')).href);
  const arrows = () => page.locator('#arrows path').count();

  expect(await arrows()).toBe(1);
  await page.getByRole('button', { name: '@sample/cart' }).click();
  expect(await arrows()).toBe(3);
  await page.getByLabel('Every arrow').check();
  expect(await arrows()).toBe(6);
});

test('the page needs nothing else, keeps names as text, and explains what is chosen', async () => {
  graph('--format', 'html', '--out', 'graph.html');
  await using browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 375, height: 700 } });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(workspace.root, 'graph.html')).href);

  await page.getByRole('button', { name: oddName }).click();
  expect(await page.locator('aside').innerText()).toContain('no-feature-to-feature');
  expect(await page.locator('#arrows .fault.near').count()).toBe(1);
  expect(await page.locator('b').count()).toBe(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await accessibilityViolations(page)).toEqual([]);
  }

  await page.getByLabel('View').selectOption('Intents of @sample/web');
  await page.getByLabel('Find by name').fill('HELPED');
  expect(await page.locator('main button:not(.far)').allInnerTexts()).toEqual([
    expect.stringContaining('cart.helped'),
  ]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
  expect(requests).toHaveLength(1);
});
