import { ButtonLink, Card, CheckIcon, EmptyState, Stack } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { Orders } from '@shop/d-orders';
import type { ReactNode } from 'react';
import { BillSummary } from '../bill-summary.tsx';
import styles from '../checkout.module.css';
import type { Receipt } from '../draft.ts';
import { browsingRequested, orderSelected } from '../intents.ts';
import { messages } from '../messages.ts';

export function Confirmation({ id, number }: Receipt): ReactNode {
  const t = useMessages(messages);
  const { link } = useService(Router);
  const orders = useService(Orders);
  useQuery(orders.details(id));
  const order = useWatch(orders.order(id));
  const [toOrder, toShop] = [link(orderSelected({ id })), link(browsingRequested())];
  return (
    <div className={styles.columns}>
      <EmptyState
        icon={<CheckIcon />}
        tone="positive"
        title={t('thanks')}
        description={t('placed', { number })}
        action={
          <Stack direction="row" gap="xs" justify="center">
            {toOrder && <ButtonLink {...toOrder}>{t('viewOrder', { number })}</ButtonLink>}
            {toShop && (
              <ButtonLink {...toShop} variant="secondary">
                {t('browse')}
              </ButtonLink>
            )}
          </Stack>
        }
      />
      {order && (
        <Card as="section">
          <BillSummary {...order} />
        </Card>
      )}
    </div>
  );
}
