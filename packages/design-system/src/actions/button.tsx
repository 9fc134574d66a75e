import { useEffect, useId, type ReactNode, type Ref } from 'react';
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
  const ownId = useId();
  const id = props.id ?? ownId;
  useEffect(() => () => dropAnnouncementsOf(id), [id]);
  return (
    <AriaButton
      {...props}
      id={id}
      className={buttonClass({ variant, size, isWide, className }, children)}
    >
      {props.isPending ? <Spinner /> : icon}
      {props.isPending ? (pendingLabel ?? children) : children}
    </AriaButton>
  );
}

/**
 * React Aria announces a pending button with an image that takes the button's name, and keeps it
 * for seconds. If the button has gone by then, a screen reader finds an image with no name.
 */
function dropAnnouncementsOf(id: string): void {
  const announcer = document.querySelector('[data-live-announcer]');
  if (!announcer) return;
  const drop = (): void => {
    for (const node of announcer.querySelectorAll('[aria-labelledby]')) {
      if (node.getAttribute('aria-labelledby')?.split(' ').includes(id)) node.remove();
    }
  };
  drop();
  // It holds a page's first announcement back for this long.
  setTimeout(drop, 100);
}
