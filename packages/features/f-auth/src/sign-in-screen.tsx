import { Button, Card, Heading, Page, Stack, Text } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { Auth } from '@shop/d-account';
import { useEffect, useState, useTransition, type ReactNode } from 'react';
import { signedIn } from './intents.ts';
import { messages } from './messages.ts';
import { SignInFlow } from './sign-in-flow.ts';
import { StepView } from './step-view.tsx';

export default function SignInScreen(): ReactNode {
  const t = useMessages(messages);
  const auth = useService(Auth);
  const step = useWatch(useService(SignInFlow));
  const { emit } = useService(Router);
  const [isEnteringDemo, enterDemo] = useTransition();

  // Signing in, here or in another tab, mounts this screen again in the customer's session.
  const [isDone] = useState(() => auth.user.peek() !== undefined);
  useEffect(() => {
    if (isDone) emit(signedIn());
  }, [isDone, emit]);
  if (isDone) return null;

  return (
    <Page width="narrow">
      <Heading level={1}>{t(step)}</Heading>
      <Card>
        <StepView />
      </Card>
      <Stack as="section" gap="sm" align="start">
        <Heading level={2} size="lg">
          {t('demoTitle')}
        </Heading>
        <Text tone="muted">{t('demoHint')}</Text>
        <Button
          variant="secondary"
          isPending={isEnteringDemo}
          onPress={() =>
            enterDemo(async () => {
              await auth.signIn('demo');
            })
          }
        >
          {t('enterDemo')}
        </Button>
      </Stack>
    </Page>
  );
}
