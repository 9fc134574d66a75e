import type { ComponentProps, ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import styles from './link.module.css';

export interface LinkProps extends ComponentProps<'a'> {
  /** `inline` is underlined, for running text. `quiet` is for titles and lists. */
  readonly variant?: 'inline' | 'quiet';
  /** Makes the whole of the surrounding `Card` follow this link. */
  readonly coversCard?: boolean;
}

/** A real `<a href>`, with the props of one: spread a router's link on it. */
export function Link({
  variant = 'inline',
  coversCard,
  className,
  children,
  ...props
}: LinkProps): ReactNode {
  return (
    <a
      {...props}
      className={classNames(styles.link, coversCard ? styles.cover : styles[variant], className)}
    >
      {children}
    </a>
  );
}
