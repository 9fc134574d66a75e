import { Money } from '@mortise/core';
import { Heading, Image, Stack, Text } from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import type { Bill } from '@shop/d-orders';
import type { ReactNode } from 'react';
import styles from './checkout.module.css';
import { messages } from './messages.ts';

/** Tax, shipping and the total are known only once there is a quote. */
type BillSoFar = Omit<Bill, 'tax' | 'shipping' | 'total'> & Partial<Bill>;

export function BillSummary({
  lines,
  subtotal,
  discount,
  tax,
  shipping,
  total,
}: BillSoFar): ReactNode {
  const t = useMessages(messages);
  const { money } = useLocale();
  const sum = (label: string, amount: Money | undefined, className?: string): ReactNode =>
    amount && (
      <Stack direction="row" gap="xs" justify="space-between" className={className}>
        <dt>{label}</dt>
        <dd>{money(amount)}</dd>
      </Stack>
    );
  return (
    <>
      <Heading level={2} size="lg">
        {t('yourOrder')}
      </Heading>
      <Stack as="ul" gap="sm">
        {lines.map((line) => (
          <li key={line.slug} className={styles.line}>
            <Image src={line.image} alt="" ratio={4 / 5} />
            <div>
              <Text>{line.name}</Text>
              <Text size="sm" tone="muted">
                {t('quantity', { count: line.quantity })}
              </Text>
            </div>
            <Text>{money(line.total)}</Text>
          </li>
        ))}
      </Stack>
      <Stack as="dl" gap="xs" className={styles.sums}>
        {sum(t('subtotal'), subtotal)}
        {discount && sum(t('discount', { code: discount.code }), Money.times(discount.amount, -1))}
        {sum(t('tax'), tax)}
        {sum(t('shipping'), shipping)}
        {sum(t('total'), total, styles.total)}
      </Stack>
    </>
  );
}
