import type { ReactNode } from 'react';
import { MinusIcon, PlusIcon } from '../icons/icons.tsx';
import styles from './stepper.module.css';

export interface StepperProps {
  /** Names the whole control: "Quantity of Stoneware mug". */
  readonly label: string;
  readonly decreaseLabel: string;
  readonly increaseLabel: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
  /** 1 by default. */
  readonly min?: number;
  readonly max?: number;
  readonly isDisabled?: boolean;
  /** Writes the value in the reader's digits. */
  readonly format?: (value: number) => string;
}

/** Changes a small quantity by one. A value outside the limits steps straight back inside them. */
export function Stepper({
  label,
  decreaseLabel,
  increaseLabel,
  value,
  onChange,
  min = 1,
  max = Infinity,
  isDisabled = false,
  format = String,
}: StepperProps): ReactNode {
  // A disabled button would drop the keyboard's focus at the limit, so these only say that they are.
  const step = (name: string, icon: ReactNode, next: number, isAtLimit: boolean): ReactNode => (
    <button
      type="button"
      className={styles.step}
      aria-label={name}
      aria-disabled={isDisabled || isAtLimit}
      onClick={
        isDisabled || isAtLimit ? undefined : () => onChange(Math.max(min, Math.min(max, next)))
      }
    >
      {icon}
    </button>
  );
  return (
    <fieldset className={styles.stepper} aria-label={label}>
      {step(decreaseLabel, <MinusIcon />, value - 1, value <= min)}
      <output className={styles.value}>{format(value)}</output>
      {step(increaseLabel, <PlusIcon />, value + 1, value >= max)}
    </fieldset>
  );
}
