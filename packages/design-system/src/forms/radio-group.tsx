import type { ReactNode } from 'react';
import {
  Label,
  RadioGroup as AriaRadioGroup,
  RadioButton,
  RadioField,
} from 'react-aria-components/RadioGroup';
import type { Choice, ChoiceFieldProps } from './choice.ts';
import { FieldNotes } from './field-notes.tsx';
import field from './field.module.css';
import { useField } from './form-context.ts';
import styles from './radio-group.module.css';

export interface RadioGroupProps<Value extends string> extends ChoiceFieldProps<Value> {
  readonly options: readonly (Choice<Value> & { readonly description?: string })[];
}

/** Picks one of a few, all in view. */
export function RadioGroup<const Value extends string>({
  label,
  description,
  options,
  ...props
}: RadioGroupProps<Value>): ReactNode {
  const { message, control } = useField(props);
  return (
    <AriaRadioGroup
      {...props}
      {...control}
      onChange={(value) => control.onChange(value as Value)}
      className={field.field}
    >
      <Label className={field.label}>{label}</Label>
      {options.map((option) => (
        <RadioField key={option.value} value={option.value} isDisabled={option.isDisabled}>
          <RadioButton className={styles.option}>
            <span className={styles.dot} />
            <span className={styles.words}>
              {option.label}{' '}
              {option.description && (
                <span className={field.description}>{option.description}</span>
              )}
            </span>
          </RadioButton>
        </RadioField>
      ))}
      <FieldNotes description={description} message={message} />
    </AriaRadioGroup>
  );
}
