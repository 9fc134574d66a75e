import {
  bootable,
  coreModule,
  createApp,
  defineModule,
  scoped,
  Session,
  token,
} from '@mortise/core';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { afterEach, expect, it, vi } from 'vitest';
import { AppProvider, ModuleBoundary, useService } from './index.ts';

afterEach(cleanup);

const Name = token('Name').of();
const moduleOf = (provider) =>
  defineModule({ name: 'm', imports: [coreModule], providers: [provider] });

it('shows that the app is starting, that it failed, and the app after a retry', async () => {
  const connect = vi.fn(async () => 'ready').mockRejectedValueOnce(new Error('no disk'));
  const app = createApp({ modules: [moduleOf(bootable(Name, [], connect))] });
  const failed = ({ error, retry }) => <button onClick={retry}>{error.message}</button>;
  render(
    <AppProvider app={app} fallback="Starting" failed={failed}>
      Running
    </AppProvider>,
    { wrapper: StrictMode },
  );
  expect(screen.getByText('Starting')).toBeDefined();
  fireEvent.click(await screen.findByText(/no disk/));
  await screen.findByText('Running');
  expect(connect).toHaveBeenCalledTimes(2);
});

it('remounts on a session restart, and only then closes the old scope', async () => {
  const log = [];
  let count = 0;
  const module = moduleOf(
    scoped(Name, [], () => `user ${++count}`, { dispose: (name) => log.push(`dispose ${name}`) }),
  );
  function Screen() {
    const name = useService(Name);
    useEffect(() => () => void log.push(`unmount ${name}`), [name]);
    return name;
  }
  const app = createApp({ modules: [module] });
  render(
    <AppProvider app={app}>
      <ModuleBoundary module={module}>
        <Screen />
      </ModuleBoundary>
    </AppProvider>,
  );
  await screen.findByText('user 1');
  await act(async () => {});
  await act(() => app.get(Session).restart());
  await screen.findByText('user 2');
  await expect.poll(() => log).toEqual(['unmount user 1', 'dispose user 1']);
});
