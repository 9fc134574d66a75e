import type { ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import styles from './icon.module.css';

export interface IconProps {
  /** What a screen reader says. Without it the icon is decoration. */
  readonly label?: string;
  readonly className?: string | undefined;
}

interface DrawingProps extends IconProps {
  /** Path data on a 24 by 24 grid. */
  readonly path: string;
  /** Flips the drawing in right-to-left text. */
  readonly isDirectional?: boolean;
}

/** Draws a path in the hand of the icon set. It takes the size and colour of the text around it. */
export function Icon({ path, isDirectional, label, className }: DrawingProps): ReactNode {
  return (
    <svg
      viewBox="0 0 24 24"
      className={classNames(styles.icon, isDirectional && styles.directional, className)}
      {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
    >
      <path d={path} />
    </svg>
  );
}
