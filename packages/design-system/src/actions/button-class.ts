import type { ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import styles from './button.module.css';

/** The look that buttons and button links share. */
export interface ButtonLook {
  /** `primary` by default; keep to one of those in a view. */
  readonly variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  readonly size?: 'sm' | 'md' | 'lg';
  /** Fills the width of its container. */
  readonly isWide?: boolean;
  readonly icon?: ReactNode;
  readonly className?: string;
}

export function buttonClass(
  { variant = 'primary', size = 'md', isWide, className }: ButtonLook,
  label: ReactNode,
): string {
  return classNames(
    styles.button,
    styles[variant],
    styles[size],
    isWide && styles.wide,
    label == null && styles.iconOnly,
    className,
  );
}
