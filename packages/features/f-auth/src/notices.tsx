import { Button, Notice } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { Auth, isDemo } from '@shop/d-account';
import { lazy, type ReactNode } from 'react';
import { demoLeft } from './intents.ts';
import { messages } from './messages.ts';
import { SignInPrompt } from './sign-in-prompt.ts';

// This file loads on every page; the forms should not.
const SignInDialog = lazy(() => import('./sign-in-dialog.tsx'));

export default function Notices(): ReactNode {
  const question = useWatch(useService(SignInPrompt));
  const user = useWatch(useService(Auth).user);
  if (isDemo(user)) return <DemoBanner />;
  return question && !user && <SignInDialog reason={question.reason} />;
}

function DemoBanner(): ReactNode {
  const t = useMessages(messages);
  const auth = useService(Auth);
  const { emit } = useService(Router);
  function leave(): void {
    void auth.signOut();
    emit(demoLeft());
  }
  return (
    <Notice
      tone="accent"
      action={
        <Button variant="secondary" size="sm" onPress={leave}>
          {t('leaveDemo')}
        </Button>
      }
    >
      {t('inDemo')}
    </Notice>
  );
}
