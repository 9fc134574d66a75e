import type { HTMLAttributes, ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import type { TextSize } from '../theme/tokens.ts';
import styles from './typography.module.css';

export interface TextProps extends HTMLAttributes<HTMLElement> {
  readonly as?: 'p' | 'span' | 'div' | 'dt' | 'dd';
  readonly size?: TextSize;
  readonly tone?: 'muted' | 'accent' | 'positive' | 'warning' | 'danger';
  /** `strong` suits prices and totals; `eyebrow` is the small line above a heading. */
  readonly variant?: 'strong' | 'eyebrow';
}

/** Running text: a paragraph unless `as` says otherwise. */
export function Text({
  as: Element = 'p',
  size,
  tone,
  variant,
  className,
  style,
  ...props
}: TextProps): ReactNode {
  return (
    <Element
      {...props}
      className={classNames(variant && styles[variant], tone && styles[tone], className)}
      style={{ fontSize: size && `var(--m-text-${size})`, ...style }}
    />
  );
}
