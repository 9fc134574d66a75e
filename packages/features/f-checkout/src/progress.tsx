import { useMessages } from '@mortise/i18n/react';
import type { ReactNode } from 'react';
import styles from './checkout.module.css';
import { messages } from './messages.ts';

const stages = ['fulfilment', 'payment', 'review'] as const;

export function Progress({ at }: { readonly at: (typeof stages)[number] }): ReactNode {
  const t = useMessages(messages);
  return (
    <ol aria-label={t('steps')} className={styles.progress}>
      {stages.map((stage) => (
        <li key={stage} aria-current={stage === at ? 'step' : undefined}>
          {t(stage)}
        </li>
      ))}
    </ol>
  );
}
