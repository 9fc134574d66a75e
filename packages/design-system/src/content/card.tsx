import type { HTMLAttributes, ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import styles from './card.module.css';

export interface CardProps extends HTMLAttributes<HTMLElement> {
  readonly as?: 'div' | 'article' | 'section' | 'li';
  /** `panel` is a bordered surface, `tile` has no frame and suits a picture, `hero` is a large wash. */
  readonly variant?: 'panel' | 'tile' | 'hero';
}

/** Groups related content in a column. A `<Link coversCard>` inside makes all of it clickable. */
export function Card({
  as: Element = 'div',
  variant = 'panel',
  className,
  ...props
}: CardProps): ReactNode {
  return <Element {...props} className={classNames(styles.card, styles[variant], className)} />;
}
