import type { AuthResult } from '@mortise/auth';
import { Form, SubmitButton, type FormErrors, type FormProps } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useWords } from '@shop/words';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';

interface StepFormProps<Values> extends Pick<FormProps<Values>, 'schema' | 'children'> {
  readonly submitLabel: string;
  readonly onSubmit: (values: Values) => AuthResult;
}

/** A form that words the problems which every step can meet. */
export function StepForm<Values>({
  schema,
  submitLabel,
  onSubmit,
  children,
}: StepFormProps<Values>): ReactNode {
  const t = useMessages(messages);
  const words = useWords();

  async function submit(values: Values): Promise<FormErrors> {
    const result = await onSubmit(values);
    if (result.isOk()) return {};
    const { kind } = result.error;
    if (kind === 'unconfirmed' || kind === 'cancelled') return {};
    if (kind === 'invalid-code') return { code: t('wrongCode') };
    return {
      form:
        kind === 'invalid-credentials' ? t('wrongCredentials') : words.describeError(result.error),
    };
  }

  const describeIssue: FormProps<Values>['describeIssue'] = (issue) => {
    const [field] = issue.path ?? [];
    if (field === 'email') return t('badEmail');
    return field === 'newPassword' ? t('badPassword') : words.describeIssue(issue);
  };

  return (
    <Form schema={schema} onSubmit={submit} describeIssue={describeIssue}>
      {children}
      <SubmitButton size="lg" isWide>
        {submitLabel}
      </SubmitButton>
    </Form>
  );
}
