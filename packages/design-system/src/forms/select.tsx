import { useId, type ReactNode } from 'react';
import { ChevronDownIcon } from '../icons/icons.tsx';
import type { Choice, ChoiceFieldProps } from './choice.ts';
import styles from './field.module.css';
import { useField } from './form-context.ts';

export interface SelectProps<Value extends string> extends ChoiceFieldProps<Value> {
  readonly options: readonly Choice<Value>[];
  /** Shown until a choice is made. Without it, the first option starts as chosen. */
  readonly placeholder?: string;
  readonly autoComplete?: string;
}

/** Picks one of many. It is the browser's own control, so phones show their picker and autofill works. */
export function Select<const Value extends string>(props: SelectProps<Value>): ReactNode {
  const { label, description, options, placeholder, value, defaultValue } = props;
  const { message, control } = useField(props);
  const id = useId();
  const notes = [description && `${id}-description`, message && `${id}-error`].filter(Boolean);
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={styles.label}>
        {label}
      </label>
      <div className={styles.box}>
        <select
          id={id}
          name={props.name}
          value={value}
          defaultValue={defaultValue}
          autoComplete={props.autoComplete}
          disabled={props.isDisabled}
          aria-required={props.isRequired}
          aria-invalid={control.isInvalid}
          aria-describedby={notes.join(' ') || undefined}
          className={styles.input}
          onChange={({ target }) => {
            const chosen = options.find((option) => option.value === target.value);
            if (chosen) control.onChange(chosen.value);
          }}
        >
          {placeholder !== undefined && (
            <option value="" hidden>
              {placeholder}
            </option>
          )}
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={option.isDisabled}>
              {option.label}
            </option>
          ))}
        </select>
        <ChevronDownIcon className={styles.end} />
      </div>
      {description && (
        <span id={`${id}-description`} className={styles.description}>
          {description}
        </span>
      )}
      {message && (
        <span id={`${id}-error`} className={styles.error}>
          {message}
        </span>
      )}
    </div>
  );
}
