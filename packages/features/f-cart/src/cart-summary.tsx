import { Money } from '@mortise/core';
import { ButtonLink, Card, Heading, Stack, Text } from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { Router } from '@mortise/router';
import type { CartContents } from '@shop/d-cart';
import type { ReactNode } from 'react';
import { DiscountCode } from './discount-code.tsx';
import { checkoutRequested } from './intents.ts';
import { messages } from './messages.ts';

export function CartSummary({ subtotal, discount }: CartContents): ReactNode {
  const t = useMessages(messages);
  const toCheckout = useService(Router).link(checkoutRequested());
  return (
    <Card as="section">
      <Heading level={2} size="lg">
        {t('summary')}
      </Heading>
      <Stack as="dl" gap="xs">
        <Sum label={t('subtotal')} amount={subtotal} />
        {discount && (
          <>
            <Sum
              label={t('discount', { code: discount.code })}
              amount={Money.times(discount.amount, -1)}
            />
            <Sum label={t('afterDiscount')} amount={Money.subtract(subtotal, discount.amount)} />
          </>
        )}
      </Stack>
      <DiscountCode isApplied={discount !== null} />
      <Text size="sm" tone="muted">
        {t('later')}
      </Text>
      {toCheckout && (
        <ButtonLink {...toCheckout} isWide>
          {t('checkout')}
        </ButtonLink>
      )}
    </Card>
  );
}

function Sum({ label, amount }: { readonly label: string; readonly amount: Money }): ReactNode {
  const { money } = useLocale();
  return (
    <Stack direction="row" gap="xs" justify="space-between">
      <Text as="dt">{label}</Text>
      <Text as="dd" variant="strong">
        {money(amount)}
      </Text>
    </Stack>
  );
}
