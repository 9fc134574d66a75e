import {
  Button,
  Form,
  RadioGroup,
  Skeleton,
  SubmitButton,
  type FormErrors,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Suspense, useState, type ReactNode } from 'react';
import * as z from 'zod/mini';
import type { Offer } from '../checkout-state.ts';
import { Checkout } from '../checkout.ts';
import { messages } from '../messages.ts';
import { PaymentMethods } from '../payment/payment-method.ts';

const Values = z.record(z.string(), z.string());

export function PaymentStep({ fulfilment }: Offer): ReactNode {
  const t = useMessages(messages);
  const checkout = useService(Checkout);
  const { isBusy } = useWatch(checkout);
  const methods = useService(PaymentMethods);
  const [method, setMethod] = useState(methods[0].method);
  const chosen = methods.find((each) => each.method === method) ?? methods[0];

  async function submit(values: Record<string, string>): Promise<FormErrors | void> {
    const payment = await chosen.authorize(values);
    if (payment.isErr()) return { [payment.error.field]: t(payment.error.message) };
    checkout.add({ type: 'paymentChosen', payment: payment.value });
  }

  return (
    <Form schema={Values} onSubmit={submit}>
      <RadioGroup
        label={t('howToPay')}
        value={method}
        onChange={setMethod}
        options={methods.map((each) => ({
          value: each.method,
          label: t('payBy', { payment: each.method === 'card' ? 'card' : fulfilment.method }),
        }))}
      />
      <Suspense fallback={<Skeleton />}>{chosen.Fields && <chosen.Fields />}</Suspense>
      <SubmitButton isWide isPending={isBusy}>
        {t('continue')}
      </SubmitButton>
      <Button variant="quiet" isWide onPress={() => checkout.add({ type: 'fulfilmentReopened' })}>
        {t('back')}
      </Button>
    </Form>
  );
}
