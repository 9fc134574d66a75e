import type { FieldProps } from './form-context.ts';

/** One of the things that a `Select` or a `RadioGroup` offers. */
export interface Choice<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
  readonly isDisabled?: boolean;
}

/** What the fields that pick one value have in common. */
export interface ChoiceFieldProps<Value extends string> extends FieldProps {
  readonly value?: NoInfer<Value>;
  readonly defaultValue?: NoInfer<Value>;
  readonly onChange?: (value: NoInfer<Value>) => void;
  readonly isRequired?: boolean;
}
