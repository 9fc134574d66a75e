import { Money } from '@mortise/core';
import { Image, Link, Stack, Text, type TextProps } from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { Router } from '@mortise/router';
import type { Order } from '@shop/d-orders';
import type { ReactNode } from 'react';
import { productSelected } from './intents.ts';
import { messages } from './messages.ts';
import styles from './orders.module.css';

export function Receipt({ order }: { readonly order: Order }): ReactNode {
  const t = useMessages(messages);
  const { money } = useLocale();
  const { link } = useService(Router);
  const { discount } = order;
  const sum = (
    label: string,
    amount: Money,
    look: TextProps = { size: 'sm', tone: 'muted' },
  ): ReactNode => (
    <Stack direction="row" justify="space-between">
      <Text as="dt" {...look}>
        {label}
      </Text>
      <Text as="dd" {...look}>
        {money(amount)}
      </Text>
    </Stack>
  );

  return (
    <Stack>
      <Stack as="ul" gap="sm">
        {order.lines.map(({ slug, name, image, price, quantity, total }) => (
          <li key={slug} className={styles.line}>
            <Image src={image} alt="" className={styles.picture} />
            <div>
              <Link {...link(productSelected({ slug }))} variant="quiet">
                <bdi>{name}</bdi>
              </Link>
              <Text size="sm" tone="muted">
                {t('quantity', { quantity, price })}
              </Text>
            </div>
            <Text>{money(total)}</Text>
          </li>
        ))}
      </Stack>
      <Stack as="dl" gap="2xs" className={styles.ruled}>
        {sum(t('subtotal'), order.subtotal)}
        {discount && sum(t('discount', { code: discount.code }), Money.times(discount.amount, -1))}
        {order.fulfilment.method === 'delivery' && sum(t('shipping'), order.shipping)}
        {sum(t('tax'), order.tax)}
        {sum(t('total'), order.total, { size: 'lg', variant: 'strong' })}
      </Stack>
    </Stack>
  );
}
