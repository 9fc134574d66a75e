import { createContext, use } from 'react';

/** Messages by field name. One whose name matches no field shows at the top of the form. */
export type FormErrors = Readonly<Record<string, string>>;

/** What every field takes. */
export interface FieldProps {
  readonly label: string;
  /** The field's key in a `Form`'s values. Dots nest: `address.city`. */
  readonly name?: string;
  readonly description?: string;
  /** Marks the field as invalid. Inside a `Form`, the schema's message shows without this. */
  readonly error?: string | undefined;
  readonly isDisabled?: boolean;
}

interface FormState {
  readonly errors: ReadonlyMap<string, string>;
  readonly isPending: boolean;
  readonly clearError: (name: string) => void;
}

export const FormContext = createContext<FormState | undefined>(undefined);

interface Field<Value> {
  readonly message: string | undefined;
  /** Props for the React Aria field. */
  readonly control: {
    readonly isInvalid: boolean;
    readonly validationBehavior: 'aria';
    readonly onChange: (value: Value) => void;
  };
}

/**
 * Ties a field to its form. A message goes at the first edit and not on blur, where it would move
 * the submit button from under a pointer that is about to press it.
 */
export function useField<Value>({
  name,
  error,
  onChange,
}: Pick<FieldProps, 'name' | 'error'> & { onChange?: (value: Value) => void }): Field<Value> {
  const form = use(FormContext);
  const message = error ?? (name ? form?.errors.get(name) : undefined);
  return {
    message,
    control: {
      isInvalid: message !== undefined,
      validationBehavior: 'aria',
      onChange(value) {
        if (name) form?.clearError(name);
        onChange?.(value);
      },
    },
  };
}
