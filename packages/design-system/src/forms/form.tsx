import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import { Notice } from '../states/notice.tsx';
import { FormContext, type FormErrors } from './form-context.ts';
import { formValues } from './form-values.ts';
import styles from './form.module.css';

export interface FormProps<Values> extends Omit<
  ComponentProps<'form'>,
  'onSubmit' | 'action' | 'ref'
> {
  /** Any Standard Schema, such as one from `zod` or `zod/mini`. */
  readonly schema: StandardSchemaV1<unknown, Values>;
  /** Gets the schema's output. It may return errors, such as a server's refusal. */
  readonly onSubmit: (values: Values) => FormErrors | void | Promise<FormErrors | void>;
  /** Words an issue, for a schema whose messages are translation keys. */
  readonly describeIssue?: (issue: StandardSchemaV1.Issue) => string;
}

/**
 * Checks its fields against a schema on submit, shows each message at its field and focuses the
 * first. It never clears what was typed, and ignores a submit while one is under way.
 *
 * @example
 * <Form schema={z.object({ email: z.email('Enter an email address') })} onSubmit={subscribe}>
 *   <TextField name="email" type="email" label="Email" />
 *   <SubmitButton>Subscribe</SubmitButton>
 * </Form>
 */
export function Form<Values>({
  schema,
  onSubmit,
  describeIssue = (issue) => issue.message,
  onReset,
  className,
  children,
  ...props
}: FormProps<Values>): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  // State alone would let through a second submit that comes before the next render.
  const isSubmitting = useRef(false);
  const [isPending, setIsPending] = useState(false);
  const [errors, setErrors] = useState<ReadonlyMap<string, string>>(new Map());
  const [refusal, setRefusal] = useState<{ readonly general: readonly string[] }>();

  useEffect(() => {
    if (refusal && element.current) focusFirstError(element.current);
  }, [refusal]);

  function show(form: HTMLFormElement, found: readonly (readonly [string, string])[]): void {
    const general = found.filter(([name]) => !form.elements.namedItem(name));
    // Reversed, so that the first message for a field is the one that is kept.
    setErrors(new Map(found.toReversed()));
    setRefusal(
      found.length > 0 ? { general: [...new Set(general.map(([, text]) => text))] } : undefined,
    );
  }

  async function submit(form: HTMLFormElement): Promise<void> {
    if (isSubmitting.current) return;
    isSubmitting.current = true;
    setIsPending(true);
    try {
      const result = await schema['~standard'].validate(formValues(form));
      if (result.issues) {
        show(
          form,
          result.issues.map((issue) => [fieldName(issue), describeIssue(issue)]),
        );
      } else {
        show(form, []);
        show(form, Object.entries((await onSubmit(result.value)) ?? {}));
      }
    } finally {
      isSubmitting.current = false;
      setIsPending(false);
    }
  }

  function clearError(name: string): void {
    setErrors((all) => (all.has(name) ? new Map([...all].filter(([key]) => key !== name)) : all));
  }

  return (
    <form
      {...props}
      ref={element}
      noValidate
      className={classNames(styles.form, className)}
      onSubmit={(event) => {
        event.preventDefault();
        // React bubbles through portals: a form in a dialog must not submit the form that opened it.
        if (event.target === event.currentTarget) void submit(event.currentTarget);
      }}
      onReset={(event) => {
        onReset?.(event);
        if (event.target === event.currentTarget) show(event.currentTarget, []);
      }}
    >
      {refusal?.general.map((message) => (
        <div key={message} tabIndex={-1} data-form-error className={styles.error}>
          <Notice tone="danger">{message}</Notice>
        </div>
      ))}
      <FormContext value={{ errors, isPending, clearError }}>{children}</FormContext>
    </form>
  );
}

function fieldName({ path = [] }: StandardSchemaV1.Issue): string {
  return path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
}

function focusFirstError(form: HTMLFormElement): void {
  const first = form.querySelector<HTMLElement>('[data-form-error], [aria-invalid=true]');
  // A radio group is marked as a whole, but focus belongs on one of its buttons.
  const radio =
    first?.querySelector<HTMLElement>('input:checked') ??
    first?.querySelector<HTMLElement>('input:enabled');
  (radio ?? first)?.focus();
}
