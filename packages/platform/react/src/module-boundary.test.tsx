import { defineModule } from '@mortise/core';
import { expect, it } from 'vitest';
import { ModuleBoundary } from './index.ts';
import { renderInApp } from './render-in-app.fixture.tsx';

function Broken() {
  throw new Error('broken');
}

it('does not show the failure of one module in place of the next', async () => {
  const [first, second] = [defineModule({ name: 'first' }), defineModule({ name: 'second' })];
  const screen = (module, children) => (
    <ModuleBoundary module={module} failed={() => 'Failed'}>
      {children}
    </ModuleBoundary>
  );
  const { view, main } = await renderInApp(screen(first, <Broken />), first, second);
  expect(main.textContent).toBe('Failed');
  view.rerender(screen(second, 'Fine'));
  expect(main.textContent).toBe('Fine');
  view.rerender(screen(first, <Broken />));
  expect(main.textContent).toBe('Failed');
});
