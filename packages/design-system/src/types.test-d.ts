import type { QueryObserverResult } from '@tanstack/query-core';
import * as z from 'zod/mini';
import { AsyncView, Form, Select, type AsyncLabels } from './index.ts';
import { defineTheme } from './theme/index.ts';

// @ts-expect-error: there is no such token.
defineTheme({ light: { acent: 'red' } });

declare const labels: AsyncLabels;
declare const value: QueryObserverResult<string[], { kind: 'offline' }>;
void AsyncView({
  value,
  labels,
  describeError: (error) => error.kind,
  children: (names) => names.join(),
});

void Form({
  schema: z.object({ email: z.email() }),
  // @ts-expect-error: the schema has no such field.
  onSubmit: (values) => ({ email: values.name }),
});

// @ts-expect-error: the value is not among the options.
void Select({ label: 'Sort', options: [{ value: 'price', label: 'Price' }], value: 'name' });
