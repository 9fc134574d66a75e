import { Dialog, Text } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import { SignInFlow } from './sign-in-flow.ts';
import { SignInPrompt } from './sign-in-prompt.ts';
import { StepView } from './step-view.tsx';

export default function SignInDialog({ reason }: { readonly reason: string }): ReactNode {
  const t = useMessages(messages);
  const prompt = useService(SignInPrompt);
  const step = useWatch(useService(SignInFlow));
  return (
    <Dialog isOpen title={t(step)} closeLabel={t('close')} onClose={() => prompt.close(false)}>
      <Text tone="muted">{reason}</Text>
      <StepView />
    </Dialog>
  );
}
