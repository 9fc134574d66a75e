import type { ReactNode } from 'react';
import { SwitchButton, SwitchField, type SwitchFieldProps } from 'react-aria-components/Switch';
import { FieldNotes } from './field-notes.tsx';
import field from './field.module.css';
import { useField, type FieldProps } from './form-context.ts';
import styles from './switch.module.css';

export interface SwitchProps
  extends FieldProps, Pick<SwitchFieldProps, 'isSelected' | 'defaultSelected' | 'onChange'> {}

/** Turns one thing on or off. In a `Form`, its value is a boolean. */
export function Switch({ label, description, ...props }: SwitchProps): ReactNode {
  const { message, control } = useField(props);
  return (
    <SwitchField {...props} {...control} className={field.field}>
      <SwitchButton className={styles.switch}>
        <span className={styles.track} />
        {label}
      </SwitchButton>
      <FieldNotes description={description} message={message} />
    </SwitchField>
  );
}
