import type { HTMLAttributes, ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import styles from './layout.module.css';

export interface GridProps extends HTMLAttributes<HTMLElement> {
  readonly as?: 'div' | 'ul' | 'ol';
  /** `tile`s sit two abreast even on a phone; `panel`s are wider, and stack there. */
  readonly of?: 'tile' | 'panel';
}

/** As many equal columns as fit. */
export function Grid({
  as: Element = 'div',
  of = 'tile',
  className,
  ...props
}: GridProps): ReactNode {
  return <Element {...props} className={classNames(styles.grid, styles[of], className)} />;
}
