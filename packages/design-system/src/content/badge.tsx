import type { ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import type { Tone } from '../theme/tokens.ts';
import tones from '../theme/tone.module.css';
import styles from './badge.module.css';
import { VisuallyHidden } from './visually-hidden.tsx';

export interface BadgeProps {
  /** `count` is the small, solid badge for a number on a navigation item. */
  readonly tone?: Tone | 'count';
  /** Spoken in place of the children: "3 items" for "3". */
  readonly label?: string;
  readonly children: ReactNode;
}

/** A short status or a count. */
export function Badge({ tone = 'neutral', label, children }: BadgeProps): ReactNode {
  return (
    <span className={classNames(styles.badge, tone === 'count' ? styles.count : tones[tone])}>
      <span aria-hidden={label ? true : undefined}>{children}</span>
      {label && <VisuallyHidden>{label}</VisuallyHidden>}
    </span>
  );
}
