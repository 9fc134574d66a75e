import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { CloseIcon, SearchIcon } from '../icons/icons.tsx';
import styles from './field.module.css';

export interface SearchFieldProps {
  /** Spoken, and shown as the placeholder unless there is another. */
  readonly label: string;
  readonly clearLabel: string;
  readonly placeholder?: string;
  readonly name?: string;
  readonly maxLength?: number;
  readonly value?: string;
  readonly defaultValue?: string;
  readonly onChange?: (value: string) => void;
  /** Called for Enter. Without it, Enter submits the surrounding form. */
  readonly onSubmit?: (value: string) => void;
}

/** A search box. Enter submits it and Escape clears it. */
export function SearchField(props: SearchFieldProps): ReactNode {
  const { label, placeholder = label, defaultValue = '', onSubmit } = props;
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState(defaultValue);
  const value = props.value ?? typed;

  function change(text: string): void {
    setTyped(text);
    props.onChange?.(text);
  }

  function clear(): void {
    change('');
    input.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    // While a word is being composed, these keys belong to the input method.
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' && onSubmit) onSubmit(value);
    else if (event.key === 'Escape' && value) clear();
    else return;
    // The key is spent: it must not also submit a form or close a dialog.
    event.preventDefault();
    event.stopPropagation();
  }

  const reset = useEffectEvent(() => change(defaultValue));
  useEffect(() => {
    const form = input.current?.form;
    const onReset = (): void => reset();
    form?.addEventListener('reset', onReset);
    return () => form?.removeEventListener('reset', onReset);
  }, []);

  return (
    <div className={styles.field}>
      <div className={styles.box}>
        <SearchIcon className={styles.start} />
        <input
          ref={input}
          type="search"
          name={props.name}
          maxLength={props.maxLength}
          aria-label={label}
          placeholder={placeholder}
          value={value}
          className={styles.input}
          onChange={({ target }) => change(target.value)}
          onKeyDown={onKeyDown}
        />
        {value && (
          <button
            type="button"
            // The keyboard has Escape.
            tabIndex={-1}
            aria-label={props.clearLabel}
            className={styles.clear}
            // Focus stays in the field, so that a phone keeps its keyboard up.
            onMouseDown={(event) => event.preventDefault()}
            onClick={clear}
          >
            <CloseIcon />
          </button>
        )}
      </div>
    </div>
  );
}
