import { BagIcon, Button, Link, Notice, Stack } from '@mortise/design-system';
import { useService } from '@mortise/react';
import { Router } from '@mortise/router';
import { Cart, type CartFailure } from '@shop/d-cart';
import type { Product } from '@shop/d-catalog';
import { useActionState, startTransition, type ReactNode } from 'react';
import { cartRequested } from './intents.ts';

function explain(failure: CartFailure): string {
  return failure.kind === 'status' && failure.body?.code === 'insufficient-stock'
    ? 'We have no more of this in stock.'
    : failure.message;
}

export function AddToCart({ product }: { readonly product: Product }): ReactNode {
  const cart = useService(Cart);
  const cartHref = useService(Router).hrefOf(cartRequested());
  const [result, add, isAdding] = useActionState(() => cart.add(product.slug, 1), undefined);

  return (
    <Stack>
      <Button
        size="lg"
        icon={<BagIcon />}
        isDisabled={product.stock === 0}
        isPending={isAdding}
        onPress={() => startTransition(add)}
      >
        Add to cart
      </Button>
      {result?.isErr() && <Notice tone="danger">{explain(result.error)}</Notice>}
      {result?.isOk() && (
        <Notice tone="positive" action={cartHref && <Link href={cartHref}>View cart</Link>}>
          Added to your cart.
        </Notice>
      )}
    </Stack>
  );
}
