import { AsyncView, Card, Heading, Link, Notice, Page, Stack } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { Cart } from '@shop/d-cart';
import { useWords } from '@shop/words';
import { useEffect, useRef, type ReactNode } from 'react';
import { BillSummary } from './bill-summary.tsx';
import type { CheckoutState, Step } from './checkout-state.ts';
import { Checkout } from './checkout.ts';
import styles from './checkout.module.css';
import { cartRequested } from './intents.ts';
import { messages } from './messages.ts';
import { Progress } from './progress.tsx';
import { Confirmation } from './steps/confirmation.tsx';
import { FulfilmentStep } from './steps/fulfilment-step.tsx';
import { NothingToBuy } from './steps/nothing-to-buy.tsx';
import { PaymentStep } from './steps/payment-step.tsx';
import { ReviewStep } from './steps/review-step.tsx';
import { ShortageStep } from './steps/shortage-step.tsx';

export default function CheckoutScreen(): ReactNode {
  const t = useMessages(messages);
  const checkout = useService(Checkout);
  const state = useWatch(checkout);
  useEffect(() => checkout.add({ type: 'opened' }), [checkout]);

  // The button that was pressed leaves with its step, so focus starts again from the top.
  const heading = useRef<HTMLHeadingElement>(null);
  const { name } = state.step;
  useEffect(() => {
    if (name !== 'opening') heading.current?.focus();
  }, [name]);

  return (
    <Page>
      <Heading level={1} ref={heading} tabIndex={-1} className={styles.title}>
        {t('title')}
      </Heading>
      <CurrentStep {...state} />
    </Page>
  );
}

function CurrentStep({ step, problem, isBusy = false }: CheckoutState): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const checkout = useService(Checkout);
  const failure = typeof problem === 'object' ? problem : undefined;

  if (step.name === 'confirmed') return <Confirmation {...step.order} />;
  if (step.name === 'empty') return <NothingToBuy />;
  if (step.name === 'opening') {
    const refetch = (): void => checkout.add({ type: 'opened' });
    const value = {
      data: undefined,
      error: failure,
      isFetching: isBusy,
      isPaused: failure?.kind === 'offline',
      refetch,
    };
    return (
      <AsyncView value={value} {...words}>
        {() => null}
      </AsyncView>
    );
  }
  return (
    <div className={styles.columns}>
      <Stack gap="lg">
        <Progress at={step.name === 'shortage' ? 'review' : step.name} />
        <Heading level={2} size="lg">
          {t(`${step.name}Title`)}
        </Heading>
        {problem && (
          <Notice tone="warning">
            {typeof problem === 'string' ? t(problem) : words.describeError(problem)}
          </Notice>
        )}
        {step.name === 'fulfilment' && <FulfilmentStep />}
        {step.name === 'payment' && <PaymentStep {...step} />}
        {step.name === 'review' && <ReviewStep {...step} />}
        {step.name === 'shortage' && <ShortageStep {...step} />}
      </Stack>
      <Summary step={step} />
    </div>
  );
}

function Summary({ step }: { readonly step: Step }): ReactNode {
  const t = useMessages(messages);
  const toCart = useService(Router).link(cartRequested());
  const cart = useWatch(useService(Cart).contents);
  const unquoted = cart && {
    ...cart,
    lines: cart.lines.map((line) => ({ ...line.product, ...line })),
  };
  const bill = 'quote' in step ? step.quote : unquoted;
  return (
    <Card as="section">
      {bill && <BillSummary {...bill} />}
      {toCart && <Link {...toCart}>{t('editCart')}</Link>}
    </Card>
  );
}
