import { Form, SubmitButton, TextField, type FormErrors } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { Cart } from '@shop/d-cart';
import { useWords } from '@shop/words';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import styles from './cart-screen.module.css';
import { messages } from './messages.ts';

const Typed = z.object({
  code: z.optional(z.string().check(z.trim(), z.minLength(1), z.maxLength(100))),
});

/** One form that applies a code or removes it, so that its button keeps the focus. */
export function DiscountCode({ isApplied }: { readonly isApplied: boolean }): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const cart = useService(Cart);

  async function submit({ code }: z.infer<typeof Typed>): Promise<FormErrors | void> {
    const result = await cart.setDiscount(code ?? null);
    if (result.isOk()) return;
    const { error } = result;
    return error.kind === 'status' && error.body?.code === 'discount-not-found'
      ? { code: t('unknownCode') }
      : { form: words.describeError(error) };
  }

  return (
    <Form
      schema={Typed}
      onSubmit={submit}
      describeIssue={words.describeIssue}
      className={styles.code}
    >
      {!isApplied && (
        <TextField name="code" label={t('code')} description={t('codeHint')} autoComplete="off" />
      )}
      <SubmitButton variant="secondary" size="sm">
        {t(isApplied ? 'removeCode' : 'apply')}
      </SubmitButton>
    </Form>
  );
}
