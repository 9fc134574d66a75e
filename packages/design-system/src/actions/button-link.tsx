import type { ComponentProps, ReactNode } from 'react';
import { buttonClass, type ButtonLook } from './button-class.ts';

export interface ButtonLinkProps extends ButtonLook, Omit<ComponentProps<'a'>, 'className'> {}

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
    <a {...props} className={buttonClass({ variant, size, isWide, className }, children)}>
      {icon}
      {children}
    </a>
  );
}
