import type { CartId } from '@shop/d-cart';

const key = 'shop.cart-id';

/** Where the browser refuses storage, the cart lasts as long as the page. */
export function storedCartId(): CartId {
  let unsaved: string | undefined;
  return {
    read() {
      try {
        return unsaved ?? localStorage.getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    write(id) {
      try {
        localStorage.setItem(key, id);
      } catch {
        unsaved = id;
      }
    },
  };
}
