import {
  bootable,
  defineFlag,
  defineModule,
  Flags,
  flagsModule,
  scoped,
  singleton,
  slot,
  token,
} from '@mortise/core';
import { act, fireEvent, renderHook, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import {
  fill,
  ModuleBoundary,
  ScopeProvider,
  SlotView,
  useFlag,
  useOptionalService,
  useService,
} from './index.ts';
import { renderInApp } from './render-in-app.fixture.tsx';

const Name = token('Name').of();
const ShowName = () => useService(Name);
const keeping = defineModule({
  name: 'keeping',
  providers: [singleton(Name, [], () => 'private')],
});

it('gives a private service to its own module alone', async () => {
  const Outside = () => useOptionalService(Name) ?? 'nothing ';
  const { main } = await renderInApp(
    <>
      <Outside />
      <ModuleBoundary module={keeping}>
        <ShowName />
      </ModuleBoundary>
    </>,
    keeping,
  );
  expect(main.textContent).toBe('nothing private');
});

it('says what is missing outside an app', () => {
  expect(() => renderHook(ShowName)).toThrow('asked for Name outside an app');
});

it("contains a module's error, logs it under the module, and tries again", async () => {
  const risky = vi.fn(() => JSON.parse('{'));
  const Risky = () => risky();
  const { logs, main } = await renderInApp(
    <>
      Rest{' '}
      <ModuleBoundary
        module={keeping}
        failed={({ retry }) => <button onClick={retry}>Retry</button>}
      >
        <Risky />
      </ModuleBoundary>
    </>,
    keeping,
  );
  expect(logs).toMatchObject([{ level: 'error', fields: { module: 'keeping' } }]);
  risky.mockReturnValue('mended');
  fireEvent.click(screen.getByText('Retry'));
  expect(main.textContent).toBe('Rest mended');
});

it('opens one scope for a subtree, and closes it with the subtree', async () => {
  const log = [];
  const create = () => (log.push('open'), 'local');
  const overrides = [scoped(Name, [], create, { eager: true, dispose: () => log.push('close') })];
  const { view } = await renderInApp(
    <ScopeProvider overrides={overrides}>
      <ModuleBoundary module={keeping}>
        <ShowName />
      </ModuleBoundary>
    </ScopeProvider>,
    keeping,
  );
  await screen.findByText('local');
  expect(log).toEqual(['open']);
  view.rerender(null);
  await expect.poll(() => log).toEqual(['open', 'close']);
});

it('hands a scope that fails to open to the nearest boundary', async () => {
  const overrides = [bootable(Name, [], () => Promise.reject(new Error('no disk')))];
  await renderInApp(
    <ModuleBoundary module={keeping} failed={({ error }) => error.message}>
      <ScopeProvider overrides={overrides} />
    </ModuleBoundary>,
    keeping,
  );
  expect(await screen.findByText(/failed to start: no disk/)).toBeDefined();
});

it('renders fills lazily, in order, each in its own module and boundary', async () => {
  const [actions, unused] = [slot('actions').of(), slot('unused').of()];
  const neverRendered = vi.fn();
  const flaky = vi
    .fn(async () => ({ default: () => 'flaky ' }))
    .mockRejectedValueOnce(new Error('offline'));
  const one = defineModule({
    name: 'one',
    contributes: [
      fill(actions, flaky),
      fill(actions, async () => ({ default: () => JSON.parse('{') })),
      fill(unused, neverRendered),
    ],
  });
  const Own = ({ slug }) => `${slug} ${useService(Name)}`;
  const two = defineModule({
    name: 'two',
    providers: [singleton(Name, [], () => 'private')],
    contributes: [fill(actions, async () => ({ default: Own }))],
  });
  const ui = (key) => <SlotView key={key} slot={actions} props={{ slug: 'jug' }} />;
  const { logs, view } = await renderInApp(ui('first'), one, two);
  await screen.findByText('jug private');
  await expect.poll(() => logs.map(({ fields }) => fields.module)).toEqual(['one', 'one']);
  view.rerender(ui('again'));
  await screen.findByText('flaky jug private');
  expect(neverRendered).not.toHaveBeenCalled();
});

it('shows `empty` for a slot that nobody fills', async () => {
  const { main } = await renderInApp(<SlotView slot={slot('none').of()} props={{}} empty="None" />);
  expect(main.textContent).toBe('None');
});

it('follows a flag', async () => {
  const beta = defineFlag('beta', false);
  const Beta = () => String(useFlag(beta));
  const { app, main } = await renderInApp(<Beta />, flagsModule);
  expect(main.textContent).toBe('false');
  await act(async () => app.get(Flags).enable(beta));
  expect(main.textContent).toBe('true');
});

it('keeps to the surrounding module when it is given none', async () => {
  const { main } = await renderInApp(
    <ModuleBoundary module={keeping}>
      <ModuleBoundary>
        <ShowName />
      </ModuleBoundary>
    </ModuleBoundary>,
    keeping,
  );
  expect(main.textContent).toBe('private');
});
