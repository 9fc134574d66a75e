import { defineDocument } from '@mortise/graphql';
import * as z from 'zod/mini';
import { OrderChange } from './orders.ts';

/** Tells the signed-in user whenever an order of theirs is placed or changes. */
export const orderChanged = defineDocument(
  'subscription OrderChanged { orderChanged { id number status version } }',
  { data: z.object({ orderChanged: OrderChange }) },
);
