import { Text } from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import type { Order } from '@shop/d-orders';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import styles from './orders.module.css';

function addressLines(fulfilment: Order['fulfilment'], language: string): (string | undefined)[] {
  const [head, { postalCode, city, country }] =
    fulfilment.method === 'pickup'
      ? [[fulfilment.store.name, fulfilment.store.address.street], fulfilment.store.address]
      : [
          [fulfilment.address.name, fulfilment.address.line1, fulfilment.address.line2],
          fulfilment.address,
        ];
  return [
    ...head,
    `${postalCode} ${city}`,
    new Intl.DisplayNames(language, { type: 'region' }).of(country),
  ];
}

/** Where the goods go, and how they are paid for. */
export function Handover({ order: { fulfilment, payment } }: { readonly order: Order }): ReactNode {
  const t = useMessages(messages);
  const { tag } = useLocale();
  const fact = (label: string, lines: readonly (string | undefined)[]): ReactNode => (
    <div>
      <Text as="dt" variant="eyebrow">
        {label}
      </Text>
      {lines.filter(Boolean).map((line, index) => (
        <Text key={index} as="dd" size="sm">
          <bdi>{line}</bdi>
        </Text>
      ))}
    </div>
  );

  return (
    <dl className={styles.handover}>
      {fact(t(fulfilment.method), addressLines(fulfilment, tag))}
      {fact(t('payment'), [t(payment.method), t(payment.status)])}
    </dl>
  );
}
