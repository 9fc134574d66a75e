import { Button, Notice } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { useWords } from '@shop/words';
import { startTransition, useActionState, type ReactNode } from 'react';
import { messages } from './messages.ts';
import { SignInFlow } from './sign-in-flow.ts';

/** Says where the code went, and sends another. */
export function CodeHelp({ isInTerminal }: { readonly isInTerminal: boolean }): ReactNode {
  const t = useMessages(messages);
  const { describeError } = useWords();
  const flow = useService(SignInFlow);
  const [resent, resend, isResending] = useActionState(() => flow.resend(), undefined);
  const action = (
    <Button
      variant="secondary"
      size="sm"
      isPending={isResending}
      onPress={() => startTransition(resend)}
    >
      {t('resend')}
    </Button>
  );
  return (
    <Notice action={action}>
      {t('sentTo', { email: flow.email })} {isInTerminal && t('inTerminal')}{' '}
      <strong>{resent?.match(() => t('resent'), describeError)}</strong>
    </Notice>
  );
}
