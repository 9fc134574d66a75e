import type { ReactNode } from 'react';
import { TextArea } from 'react-aria-components/TextArea';
import {
  Input,
  Label,
  TextField as AriaTextField,
  type TextFieldProps as AriaTextFieldProps,
} from 'react-aria-components/TextField';
import { FieldNotes } from './field-notes.tsx';
import styles from './field.module.css';
import { useField, type FieldProps } from './form-context.ts';

type Passed =
  | 'type'
  | 'value'
  | 'defaultValue'
  | 'onChange'
  | 'onBlur'
  | 'autoComplete'
  | 'autoFocus'
  | 'inputMode'
  | 'maxLength'
  | 'isRequired'
  | 'isReadOnly';

export interface TextFieldProps extends FieldProps, Pick<AriaTextFieldProps, Passed> {
  readonly placeholder?: string;
  /** Makes it a text area of this many lines. */
  readonly rows?: number;
}

/** A labelled text input. */
export function TextField({
  label,
  description,
  placeholder,
  rows,
  ...props
}: TextFieldProps): ReactNode {
  const { message, control } = useField(props);
  return (
    <AriaTextField {...props} {...control} className={styles.field}>
      <Label className={styles.label}>{label}</Label>
      {rows ? (
        <TextArea rows={rows} placeholder={placeholder} className={styles.input} />
      ) : (
        <Input placeholder={placeholder} className={styles.input} />
      )}
      <FieldNotes description={description} message={message} />
    </AriaTextField>
  );
}
