import type { Customer } from '@shop/contract';

/** Sample data: the user of demo mode. */
export const demoCustomer: Customer = {
  id: 'demo',
  email: 'demo@example.com',
  name: 'Sample Customer',
};

export const isDemo = (user: { readonly id: string } | undefined): boolean =>
  user?.id === demoCustomer.id;
