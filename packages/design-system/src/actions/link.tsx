import type { ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import { Anchor, type AnchorProps } from './anchor.tsx';
import styles from './link.module.css';

export interface LinkProps extends AnchorProps {
  /** `inline` is underlined, for running text. `quiet` is for titles and lists. */
  readonly variant?: 'inline' | 'quiet';
  /** Makes the whole of the surrounding `Card` follow this link. */
  readonly coversCard?: boolean;
}

/** A real `<a href>`, which navigates and preloads through the nearest `LinkProvider`. */
export function Link({
  variant = 'inline',
  coversCard,
  className,
  ...props
}: LinkProps): ReactNode {
  return (
    <Anchor
      {...props}
      className={classNames(styles.link, coversCard ? styles.cover : styles[variant], className)}
    />
  );
}
