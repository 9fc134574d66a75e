import type { ReactNode } from 'react';
import { Icon } from '../icons/icon.tsx';
import styles from './spinner.module.css';

/** Decoration only: whoever shows it also says what is happening. */
export function Spinner(): ReactNode {
  return <Icon path="M12 3.5a8.5 8.5 0 1 1-8.5 8.5" className={styles.spinner} />;
}
