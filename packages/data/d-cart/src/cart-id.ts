import { token } from '@mortise/core';

/** Where the app remembers a guest's cart between visits. */
export interface CartId {
  read(): string | undefined;
  write(id: string): void;
}

export const CartId = token('CartId').of<CartId>();
