import { Button, Notice } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import type { Shortage } from '@shop/d-orders';
import type { ReactNode } from 'react';
import { Checkout } from '../checkout.ts';
import { messages } from '../messages.ts';

export function ShortageStep({
  shortages,
}: {
  readonly shortages: readonly Shortage[];
}): ReactNode {
  const t = useMessages(messages);
  const checkout = useService(Checkout);
  const { isBusy } = useWatch(checkout);
  return (
    <>
      {shortages.map(({ slug, name, available }) => (
        <Notice key={slug} tone="warning">
          {t('short', { name, available })}
        </Notice>
      ))}
      <Button isWide isPending={isBusy} onPress={() => checkout.add({ type: 'shortagesAccepted' })}>
        {t('takeWhatIsLeft')}
      </Button>
    </>
  );
}
