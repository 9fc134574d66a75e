import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import * as classic from 'zod';
import * as mini from 'zod/mini';
import { Form, RadioGroup, Select, SubmitButton, Switch, TextField } from '../index.ts';

afterEach(cleanup);

const options = (...values) => values.map((value) => ({ value, label: value }));
const submit = () => userEvent.click(screen.getByRole('button'));

function renderForm(props) {
  render(
    <Form schema={mini.any()} {...props}>
      <TextField name="address.city" label="City" />
      <Select name="address.country" label="Country" placeholder="Choose" options={options('de')} />
      <RadioGroup name="speed" label="Speed" options={options('slow', 'fast')} />
      <Switch name="isGift" label="Gift" />
      <SubmitButton>Send</SubmitButton>
    </Form>,
  );
}

test.each([
  ['zod', classic],
  ['zod/mini', mini],
])('%s messages show at their fields until those are mended', async (_, z) => {
  const schema = z.object({
    address: z.object({
      city: z.string().check(z.trim(), z.minLength(1, 'No city'), z.minLength(2, 'Too short')),
      country: z.enum(['de'], 'No country'),
    }),
    speed: z.enum(['slow', 'fast'], 'No speed'),
    isGift: z.boolean(),
  });
  const onSubmit = vi.fn();
  renderForm({ schema, onSubmit });

  await submit();
  expect(document.activeElement).toBe(screen.getByRole('textbox', { description: 'No city' }));
  await userEvent.keyboard(' Bonn');
  expect(screen.queryByText('No city')).toBeNull();
  await userEvent.selectOptions(screen.getByRole('combobox', { description: 'No country' }), 'de');

  await submit();
  expect(screen.getByRole('radiogroup', { description: 'No speed' })).toBeDefined();
  expect(document.activeElement).toBe(screen.getByRole('radio', { name: 'slow' }));
  await userEvent.click(screen.getByRole('radio', { name: 'fast' }));

  await submit();
  expect(onSubmit.mock.calls).toEqual([
    [{ address: { city: 'Bonn', country: 'de' }, speed: 'fast', isGift: false }],
  ]);
});

test('a refusal shows at its field or at the top, and what was typed stays', async () => {
  renderForm({ onSubmit: async () => ({ 'address.city': 'Too far', form: '<b>Closed</b>' }) });
  await userEvent.type(screen.getByRole('textbox'), 'Bonn{Enter}');
  const alert = await screen.findByRole('alert');
  expect(alert.textContent).toBe('<b>Closed</b>');
  await expect.poll(() => document.activeElement.matches('[data-form-error]')).toBe(true);
  expect(screen.getByRole('textbox', { description: 'Too far' }).value).toBe('Bonn');
});

test('an issue of the whole form is worded by the app', async () => {
  const schema = mini.any().check(mini.refine(() => false, 'errors.mismatch'));
  renderForm({ schema, describeIssue: ({ message }) => `Translated ${message}` });
  await submit();
  expect(screen.getByRole('alert').textContent).toBe('Translated errors.mismatch');
});

test('a form ignores submits while one is under way', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const onSubmit = vi.fn(() => promise);
  renderForm({ onSubmit });
  const button = screen.getByRole('button');
  fireEvent.submit(button.form);
  fireEvent.submit(button.form);
  expect(button.getAttribute('aria-disabled')).toBe('true');
  resolve();
  await expect.poll(() => button.getAttribute('aria-disabled')).toBeNull();
  expect(onSubmit).toHaveBeenCalledOnce();
});
