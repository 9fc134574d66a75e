import type { ComponentProps, ReactNode } from 'react';
import { Spinner } from '../states/spinner.tsx';
import { buttonClass, type ButtonLook } from './button-class.ts';

export interface ButtonProps
  extends ButtonLook, Omit<ComponentProps<'button'>, 'className' | 'disabled'> {
  /** Called for a click, a tap, Enter and Space. `onClick` is too, with the event. */
  readonly onPress?: () => void;
  readonly isDisabled?: boolean;
  readonly isPending?: boolean;
  /** Shown and spoken in place of the children while `isPending`. */
  readonly pendingLabel?: string;
}

/**
 * Does something when pressed. While `isPending` it keeps focus and ignores presses. With an icon
 * and no children it is round, and needs an `aria-label`.
 *
 * @example <Button icon={<BagIcon />} isPending={adding} onPress={add}>Add to cart</Button>
 */
export function Button({
  variant,
  size,
  isWide,
  className,
  icon,
  isDisabled,
  isPending,
  pendingLabel,
  onPress,
  onClick,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      // Without it Safari does not focus a clicked button, and a dialog has nowhere to return focus.
      tabIndex={0}
      aria-live={pendingLabel === undefined ? undefined : 'polite'}
      aria-disabled={isPending || undefined}
      data-pending={isPending || undefined}
      {...props}
      disabled={isDisabled}
      className={buttonClass({ variant, size, isWide, className }, children)}
      onClick={(event) => {
        // Enter in a field clicks its form's submit button, so this holds that back too.
        if (isPending) return event.preventDefault();
        onClick?.(event);
        onPress?.();
      }}
    >
      {isPending ? <Spinner /> : icon}
      {isPending ? (pendingLabel ?? children) : children}
    </button>
  );
}
