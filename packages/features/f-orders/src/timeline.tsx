import { CheckIcon, CloseIcon } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { statusSteps, type Order, type OrderStatus } from '@shop/d-orders';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import styles from './timeline.module.css';

const cancelledSteps: readonly OrderStatus[] = ['placed', 'cancelled'];

export function Timeline({ order: { status, fulfilment } }: { readonly order: Order }): ReactNode {
  const t = useMessages(messages);
  const steps = status === 'cancelled' ? cancelledSteps : statusSteps[fulfilment.method];
  const reached = steps.indexOf(status);

  return (
    <div className={styles.timeline} data-status={status}>
      {/* A live region, so each change is spoken. */}
      <output className={styles.news}>{t(`${status}News`)}</output>
      <ol aria-label={t('progress')} className={styles.steps}>
        {steps.map((step, index) => (
          <li
            key={step}
            aria-current={step === status ? 'step' : undefined}
            data-reached={index <= reached}
          >
            <span className={styles.dot}>
              {index <= reached && (step === 'cancelled' ? <CloseIcon /> : <CheckIcon />)}
            </span>
            {t(step)}
          </li>
        ))}
      </ol>
    </div>
  );
}
