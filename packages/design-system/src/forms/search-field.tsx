import type { ReactNode } from 'react';
import {
  Button,
  Input,
  SearchField as AriaSearchField,
  type SearchFieldProps as AriaSearchFieldProps,
} from 'react-aria-components/SearchField';
import { CloseIcon, SearchIcon } from '../icons/icons.tsx';
import styles from './field.module.css';

type Passed = 'name' | 'value' | 'defaultValue' | 'onChange' | 'onSubmit' | 'onClear' | 'maxLength';

export interface SearchFieldProps extends Pick<AriaSearchFieldProps, Passed> {
  /** Spoken, and shown as the placeholder unless there is another. */
  readonly label: string;
  readonly clearLabel: string;
  readonly placeholder?: string;
}

/** A search box. Enter submits it and Escape clears it. */
export function SearchField({
  label,
  clearLabel,
  placeholder = label,
  ...props
}: SearchFieldProps): ReactNode {
  return (
    <AriaSearchField {...props} aria-label={label} className={styles.field}>
      <div className={styles.box}>
        <SearchIcon className={styles.start} />
        <Input placeholder={placeholder} className={styles.input} />
        <Button aria-label={clearLabel} className={styles.clear}>
          <CloseIcon />
        </Button>
      </div>
    </AriaSearchField>
  );
}
