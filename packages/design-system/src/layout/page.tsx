import type { ComponentProps, ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import styles from './layout.module.css';

export interface PageProps extends ComponentProps<'div'> {
  /** `narrow` suits forms and reading. */
  readonly width?: 'wide' | 'narrow';
}

/** The frame of a screen: centred, with gutters, and with space between its sections. */
export function Page({ width = 'wide', className, ...props }: PageProps): ReactNode {
  return <div {...props} className={classNames(styles.page, styles[width], className)} />;
}
