import { BagIcon, Button, Link, Notice, Stack } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useWords } from '@shop/words';
import { useService } from '@mortise/react';
import { Router } from '@mortise/router';
import { Cart, type CartFailure } from '@shop/d-cart';
import type { Product } from '@shop/d-catalog';
import { useActionState, startTransition, type ReactNode } from 'react';
import { cartRequested } from './intents.ts';
import { messages } from './messages.ts';

const isOutOfStock = (failure: CartFailure): boolean =>
  failure.kind === 'status' && failure.body?.code === 'insufficient-stock';

export function AddToCart({ product }: { readonly product: Product }): ReactNode {
  const t = useMessages(messages);
  const { describeError } = useWords();
  const cart = useService(Cart);
  const toCart = useService(Router).link(cartRequested());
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
        {t('add')}
      </Button>
      {result?.isErr() && (
        <Notice tone="danger">
          {isOutOfStock(result.error) ? t('noMore') : describeError(result.error)}
        </Notice>
      )}
      {result?.isOk() && (
        <Notice tone="positive" action={toCart && <Link {...toCart}>{t('viewCart')}</Link>}>
          {t('added')}
        </Notice>
      )}
    </Stack>
  );
}
