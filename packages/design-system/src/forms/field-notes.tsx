import type { ReactNode } from 'react';
import { FieldError } from 'react-aria-components/FieldError';
import { Text } from 'react-aria-components/Text';
import styles from './field.module.css';

interface FieldNotesProps {
  readonly description: string | undefined;
  readonly message: string | undefined;
}

/** The lines under a React Aria field, which ties them to its input. */
export function FieldNotes({ description, message }: FieldNotesProps): ReactNode {
  return (
    <>
      {description && (
        <Text slot="description" className={styles.description}>
          {description}
        </Text>
      )}
      <FieldError className={styles.error}>{message}</FieldError>
    </>
  );
}
