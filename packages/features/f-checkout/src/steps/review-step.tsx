import { Button, Stack, Text } from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import type { Address } from '@shop/d-account';
import type { Payment } from '@shop/d-orders';
import { Stores } from '@shop/d-stores';
import type { ReactNode } from 'react';
import type { Offer } from '../checkout-state.ts';
import { Checkout } from '../checkout.ts';
import styles from '../checkout.module.css';
import { messages } from '../messages.ts';

export function ReviewStep({
  fulfilment,
  payment,
  quote,
}: Offer & { readonly payment: Payment }): ReactNode {
  const t = useMessages(messages);
  const checkout = useService(Checkout);
  const { isBusy } = useWatch(checkout);
  return (
    <>
      <Choice
        title={t(fulfilment.method)}
        changeLabel={t('changeFulfilment')}
        onChange={() => checkout.add({ type: 'fulfilmentReopened' })}
      >
        {fulfilment.method === 'pickup' ? (
          <StoreName id={fulfilment.storeId} />
        ) : (
          <AddressLines {...fulfilment.address} />
        )}
      </Choice>
      <Choice
        title={t('payment')}
        changeLabel={t('changePayment')}
        onChange={() => checkout.add({ type: 'paymentReopened' })}
      >
        <Text>
          {t('payBy', { payment: payment.method === 'card' ? 'card' : fulfilment.method })}
        </Text>
      </Choice>
      <Button
        isWide
        isPending={isBusy}
        // The second half of a double click on the step before must not buy.
        onClick={({ detail }) => detail < 2 && checkout.add({ type: 'orderSubmitted' })}
      >
        {t('place', { total: quote.total })}
      </Button>
    </>
  );
}

interface ChoiceProps {
  readonly title: string;
  readonly changeLabel: string;
  readonly onChange: () => void;
  readonly children: ReactNode;
}

function Choice({ title, changeLabel, onChange, children }: ChoiceProps): ReactNode {
  const t = useMessages(messages);
  return (
    <div className={styles.choice}>
      <Stack gap="2xs">
        <Text variant="eyebrow">{title}</Text>
        {children}
      </Stack>
      <Button variant="quiet" size="sm" aria-label={changeLabel} onPress={onChange}>
        {t('change')}
      </Button>
    </div>
  );
}

function StoreName({ id }: { readonly id: string }): ReactNode {
  const { data } = useQuery(useService(Stores).all);
  return <Text>{data?.find((store) => store.id === id)?.name}</Text>;
}

function AddressLines({ name, line1, line2, postalCode, city, country }: Address): ReactNode {
  const countries = new Intl.DisplayNames(useLocale().tag, { type: 'region' });
  const lines = {
    name,
    line1,
    line2,
    city: `${postalCode} ${city}`,
    country: countries.of(country),
  };
  return (
    <div>
      {Object.entries(lines).map(
        ([part, line]) =>
          line && (
            <Text key={part}>
              <bdi>{line}</bdi>
            </Text>
          ),
      )}
    </div>
  );
}
