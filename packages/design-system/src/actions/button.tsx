import type { ReactNode, Ref } from 'react';
import {
  Button as AriaButton,
  type ButtonProps as AriaButtonProps,
} from 'react-aria-components/Button';
import { Spinner } from '../states/spinner.tsx';
import { buttonClass, type ButtonLook } from './button-class.ts';

export interface ButtonProps extends ButtonLook, Omit<AriaButtonProps, 'children' | 'className'> {
  /** Shown and spoken in place of the children while `isPending`. */
  readonly pendingLabel?: string;
  readonly children?: ReactNode;
  readonly ref?: Ref<HTMLButtonElement>;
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
  pendingLabel,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <AriaButton {...props} className={buttonClass({ variant, size, isWide, className }, children)}>
      {props.isPending ? <Spinner /> : icon}
      {props.isPending ? (pendingLabel ?? children) : children}
    </AriaButton>
  );
}
