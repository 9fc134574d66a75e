import { use, type ReactNode } from 'react';
import { Button, type ButtonProps } from '../actions/button.tsx';
import { FormContext } from './form-context.ts';

/** Submits the surrounding `Form`, and is pending until its `onSubmit` settles. */
export function SubmitButton({ isPending, ...props }: Omit<ButtonProps, 'type'>): ReactNode {
  const form = use(FormContext);
  return <Button {...props} type="submit" isPending={isPending || form?.isPending} />;
}
