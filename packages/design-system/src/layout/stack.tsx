import type { HTMLAttributes, ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import type { Space } from '../theme/tokens.ts';
import styles from './layout.module.css';

export interface StackProps extends HTMLAttributes<HTMLElement> {
  readonly as?: 'div' | 'section' | 'header' | 'ul' | 'ol' | 'li' | 'dl';
  /** A `row` wraps when it runs out of room, and centres its children unless `align` is given. */
  readonly direction?: 'column' | 'row';
  readonly gap?: Space;
  readonly align?: 'start' | 'center' | 'end' | 'baseline' | 'stretch';
  readonly justify?: 'start' | 'center' | 'end' | 'space-between';
}

/** Spaces its children evenly, down the page or along a line. */
export function Stack({
  as: Element = 'div',
  direction = 'column',
  gap = 'md',
  align,
  justify,
  className,
  style,
  ...props
}: StackProps): ReactNode {
  return (
    <Element
      {...props}
      className={classNames(styles[direction], className)}
      style={{ gap: `var(--m-space-${gap})`, alignItems: align, justifyContent: justify, ...style }}
    />
  );
}
