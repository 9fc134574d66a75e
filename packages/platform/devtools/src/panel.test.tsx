import {
  contribute,
  createApp,
  DeclaredFlags,
  defineFlag,
  defineModule,
  Flags,
  flagsModule,
  Logger,
} from '@mortise/core';
import { act, fireEvent, within } from '@testing-library/react';
import { expect, it, onTestFinished } from 'vitest';
import { devtoolsModule } from './index.ts';

async function open(...modules) {
  const app = createApp({ modules: [devtoolsModule, ...modules] });
  await act(() => app.start());
  onTestFinished(() => act(() => app.stop()));
  const panel = within(document.querySelector('mortise-devtools').shadowRoot);
  fireEvent.click(panel.getByText('Devtools'));
  return { app, panel };
}

it('shows what is logged as text, redacted', async () => {
  const { app, panel } = await open();
  await act(async () => app.get(Logger).debug('<b>Hello</b>', { password: 'hunter2' }));
  const details = panel.getByText('<b>Hello</b>').closest('details');
  await act(async () => {
    details.open = true;
    details.dispatchEvent(new Event('toggle'));
  });
  expect(details.textContent).toContain('"password"');
  expect(details.textContent).not.toContain('hunter2');
});

it('sets and resets a flag that holds a number', async () => {
  const size = defineFlag('pageSize', 12);
  const contributes = [contribute(DeclaredFlags, size)];
  const { app, panel } = await open(
    defineModule({ name: 'm', imports: [flagsModule], contributes }),
  );
  fireEvent.click(panel.getByText('Switches'));
  for (const value of ['24', ''])
    fireEvent.blur(panel.getByRole('spinbutton'), { target: { value } });
  expect(app.get(Flags).get(size)).toBe(24);
  fireEvent.click(panel.getByText('Reset'));
  expect(panel.getByRole('spinbutton').value).toBe('12');
});

it('leaves with the app', async () => {
  const { app } = await open();
  await act(() => app.stop());
  expect(document.querySelector('mortise-devtools')).toBeNull();
});
