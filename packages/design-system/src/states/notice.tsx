import type { ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import { AlertIcon, CheckIcon } from '../icons/icons.tsx';
import type { Tone } from '../theme/tokens.ts';
import tones from '../theme/tone.module.css';
import styles from './notice.module.css';

export interface NoticeProps {
  /** `warning` and `danger` are announced at once. */
  readonly tone?: Tone;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

/** A message that stays in the page: in a form, above a list, or in the shell's banner. */
export function Notice({ tone = 'neutral', action, children }: NoticeProps): ReactNode {
  const isUrgent = tone === 'warning' || tone === 'danger';
  return (
    <div className={classNames(styles.notice, tones[tone])}>
      <div role={isUrgent ? 'alert' : 'status'} className={styles.message}>
        {isUrgent && <AlertIcon />}
        {tone === 'positive' && <CheckIcon />}
        <div>{children}</div>
      </div>
      {action}
    </div>
  );
}
