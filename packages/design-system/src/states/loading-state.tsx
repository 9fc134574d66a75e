import type { ReactNode } from 'react';
import { VisuallyHidden } from '../content/visually-hidden.tsx';
import { Spinner } from './spinner.tsx';
import styles from './states.module.css';

export interface LoadingStateProps {
  readonly label: string;
  /** Skeletons, shown in place of the spinner. The label is then only spoken. */
  readonly children?: ReactNode;
}

/** Says that something is on its way. */
export function LoadingState({ label, children }: LoadingStateProps): ReactNode {
  return children ? (
    <div className={styles.anchor}>
      <VisuallyHidden>
        <output>{label}</output>
      </VisuallyHidden>
      {children}
    </div>
  ) : (
    <output className={styles.loading}>
      <Spinner />
      {label}
    </output>
  );
}
