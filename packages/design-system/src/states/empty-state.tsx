import type { ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import { Heading, type HeadingProps } from '../content/heading.tsx';
import { Text } from '../content/text.tsx';
import type { Tone } from '../theme/tokens.ts';
import tones from '../theme/tone.module.css';
import styles from './states.module.css';

export interface EmptyStateProps {
  readonly title: string;
  readonly description?: ReactNode;
  readonly icon?: ReactNode;
  /** The colour of the icon's arch; `accent` by default. */
  readonly tone?: Tone;
  /** The title's level: 2 by default, 1 where this is the whole screen. */
  readonly level?: HeadingProps['level'];
  /** The way forward: a button or a link. */
  readonly action?: ReactNode;
}

/** Says that there is nothing here, and what to do about it. */
export function EmptyState({
  title,
  description,
  icon,
  tone = 'accent',
  level = 2,
  action,
}: EmptyStateProps): ReactNode {
  return (
    <div className={styles.message}>
      {icon && <span className={classNames(styles.arch, tones[tone])}>{icon}</span>}
      <Heading level={level} size="xl">
        {title}
      </Heading>
      {description && <Text tone="muted">{description}</Text>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}
