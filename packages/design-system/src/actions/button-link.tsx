import type { ReactNode } from 'react';
import { Anchor, type AnchorProps } from './anchor.tsx';
import { buttonClass, type ButtonLook } from './button-class.ts';

export interface ButtonLinkProps extends ButtonLook, Omit<AnchorProps, 'className'> {}

/** A link that looks like a `Button`. */
export function ButtonLink({
  variant,
  size,
  isWide,
  className,
  icon,
  children,
  ...props
}: ButtonLinkProps): ReactNode {
  return (
    <Anchor {...props} className={buttonClass({ variant, size, isWide, className }, children)}>
      {icon}
      {children}
    </Anchor>
  );
}
