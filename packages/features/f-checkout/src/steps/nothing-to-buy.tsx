import { BagIcon, ButtonLink, EmptyState, Link } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import type { ReactNode } from 'react';
import { Draft } from '../draft.ts';
import { browsingRequested, orderSelected } from '../intents.ts';
import { messages } from '../messages.ts';

export function NothingToBuy(): ReactNode {
  const t = useMessages(messages);
  const { link } = useService(Router);
  const last = useWatch(useService(Draft).lastOrder);
  const [toOrder, toShop] = [
    last && link(orderSelected({ id: last.id })),
    link(browsingRequested()),
  ];
  return (
    <EmptyState
      icon={<BagIcon />}
      title={t('empty')}
      description={
        last && toOrder && <Link {...toOrder}>{t('viewOrder', { number: last.number })}</Link>
      }
      action={toShop && <ButtonLink {...toShop}>{t('browse')}</ButtonLink>}
    />
  );
}
