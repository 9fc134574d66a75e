import type { ComponentProps, ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import type { TextSize } from '../theme/tokens.ts';
import styles from './typography.module.css';

const sizes = { 1: '2xl', 2: 'xl', 3: 'lg', 4: 'md' } as const;

export interface HeadingProps extends ComponentProps<'h1'> {
  /** The place in the page's outline. */
  readonly level: 1 | 2 | 3 | 4;
  /** Follows the level by default. */
  readonly size?: TextSize;
}

/** A heading in the display face. */
export function Heading({
  level,
  size = sizes[level],
  className,
  style,
  ...props
}: HeadingProps): ReactNode {
  const Element = `h${level}` as const;
  return (
    <Element
      {...props}
      className={classNames(styles.heading, className)}
      style={{ fontSize: `var(--m-text-${size})`, ...style }}
    />
  );
}
