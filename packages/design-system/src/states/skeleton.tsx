import type { ReactNode } from 'react';
import styles from './skeleton.module.css';

export interface SkeletonProps {
  /** A CSS length; the full width by default. */
  readonly width?: string;
  /** Width over height, to stand in for an `Image`. Without it, this is one line of text. */
  readonly ratio?: number;
}

/** Holds the place of content that is on its way. Screen readers skip it: put it in `LoadingState`. */
export function Skeleton({ width, ratio }: SkeletonProps): ReactNode {
  return (
    <span
      aria-hidden
      className={ratio ? styles.block : styles.line}
      style={{ inlineSize: width, aspectRatio: ratio }}
    />
  );
}
