import {
  AsyncView,
  Button,
  Form,
  RadioGroup,
  Select,
  Stack,
  SubmitButton,
  TextField,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { SlotView, useService, useWatch } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { Account, Address } from '@shop/d-account';
import type { Fulfilment } from '@shop/d-orders';
import { Stores, storeSelector } from '@shop/d-stores';
import { useAddressFields, useWords } from '@shop/words';
import { useState, type ReactNode } from 'react';
import { Checkout } from '../checkout.ts';
import { Draft } from '../draft.ts';
import { messages } from '../messages.ts';

interface ChoiceProps {
  readonly isBusy: boolean | undefined;
  readonly onChosen: (fulfilment: Fulfilment) => void;
}

/** The fields as the draft keeps them, and a change handler for each. */
function useTyped(): [Readonly<Record<string, string>>, (name: string) => (value: string) => void] {
  const { typed } = useService(Draft);
  return [useWatch(typed), (name) => (value) => void typed.set({ ...typed.peek(), [name]: value })];
}

export function FulfilmentStep(): ReactNode {
  const t = useMessages(messages);
  const checkout = useService(Checkout);
  const { isBusy } = useWatch(checkout);
  const [{ method }, keep] = useTyped();
  const Choice = method === 'pickup' ? Pickup : Delivery;
  return (
    <>
      <RadioGroup
        label={t('how')}
        value={method === 'pickup' ? method : 'delivery'}
        onChange={keep('method')}
        options={[
          { value: 'delivery', label: t('delivery'), description: t('deliveryHint') },
          { value: 'pickup', label: t('pickup'), description: t('pickupHint') },
        ]}
      />
      <Choice
        isBusy={isBusy}
        onChosen={(fulfilment) => checkout.add({ type: 'fulfilmentChosen', fulfilment })}
      />
    </>
  );
}

function Pickup({ isBusy, onChosen }: ChoiceProps): ReactNode {
  const t = useMessages(messages);
  const storeId = useWatch(useService(Stores).chosen);
  const [hasTried, setHasTried] = useState(false);
  const error = hasTried && !storeId ? t('chooseStore') : undefined;
  return (
    <>
      <SlotView slot={storeSelector} props={{ purpose: 'pickup', error }} />
      <Button
        isWide
        isPending={isBusy}
        onPress={() => (storeId ? onChosen({ method: 'pickup', storeId }) : setHasTried(true))}
      >
        {t('continue')}
      </Button>
    </>
  );
}

function Delivery(props: ChoiceProps): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const addresses = useQuery(useService(Account).addresses);
  const [{ saved: savedId, line1 }, keep] = useTyped();
  // An address can be typed even if the address book cannot be read.
  if (addresses.error && !addresses.data) return <AddressForm {...props} />;
  return (
    <AsyncView value={addresses} {...words} empty={<AddressForm {...props} />}>
      {(all) => {
        const chosen =
          savedId === undefined && !line1 ? all[0] : all.find(({ id }) => id === savedId);
        const options = all.map(({ id, name, ...to }) => ({
          value: id,
          label: name,
          description: `${to.line1}, ${to.postalCode} ${to.city}`,
        }));
        return (
          <Stack>
            <RadioGroup
              label={t('deliverTo')}
              value={chosen?.id ?? 'new'}
              onChange={keep('saved')}
              options={[...options, { value: 'new', label: t('newAddress') }]}
            />
            {chosen ? (
              <Button
                isWide
                isPending={props.isBusy}
                onPress={() =>
                  props.onChosen({ method: 'delivery', address: Address.parse(chosen) })
                }
              >
                {t('continue')}
              </Button>
            ) : (
              <AddressForm {...props} />
            )}
          </Stack>
        );
      }}
    </AsyncView>
  );
}

function AddressForm({ isBusy, onChosen }: ChoiceProps): ReactNode {
  const t = useMessages(messages);
  const { describeIssue } = useWords();
  const [typed, keep] = useTyped();
  const { lines, country } = useAddressFields(useState(typed)[0]);
  return (
    <Form
      schema={Address}
      describeIssue={describeIssue}
      onSubmit={(address) => onChosen({ method: 'delivery', address })}
    >
      {lines.map((line) => (
        <TextField key={line.name} {...line} onChange={keep(line.name)} />
      ))}
      <Select {...country} onChange={keep(country.name)} />
      <SubmitButton isWide isPending={isBusy}>
        {t('continue')}
      </SubmitButton>
    </Form>
  );
}
