import { Button, Stack, Text, TextField } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { Account, CustomerName, Email, Password } from '@shop/d-account';
import { Fragment, useEffect, useRef, type ReactNode } from 'react';
import * as z from 'zod/mini';
import { CodeHelp } from './code-help.tsx';
import { messages } from './messages.ts';
import { SignInFlow, type Step } from './sign-in-flow.ts';
import { StepForm } from './step-form.tsx';

const Filled = z.string().check(z.minLength(1), z.maxLength(256));
const schemas = {
  signIn: z.object({ email: Email, password: Filled }),
  register: z.object({ name: CustomerName, email: Email, newPassword: Password }),
  confirm: z.object({ code: Filled }),
  forgot: z.object({ email: Email }),
  reset: z.object({ code: Filled, newPassword: Password }),
};

/** The form of the current step, and the ways to the others. */
export function StepView(): ReactNode {
  const t = useMessages(messages);
  const flow = useService(SignInFlow);
  const step = useWatch(flow);
  const hints = useQuery(useService(Account).signInHints).data;

  // The button that led to a new step has gone with the old one, and took the focus with it.
  const region = useRef<HTMLDivElement>(null);
  const shown = useRef(step);
  useEffect(() => {
    if (shown.current !== step) region.current?.querySelector('input')?.focus();
    shown.current = step;
  }, [step]);

  const email = (
    <TextField
      name="email"
      type="email"
      autoComplete="username"
      label={t('email')}
      defaultValue={flow.email}
    />
  );
  const code = (
    <>
      <CodeHelp isInTerminal={hints?.codesGoTo === 'terminal'} />
      <TextField name="code" inputMode="numeric" autoComplete="one-time-code" label={t('code')} />
    </>
  );
  const newPassword = (label: string): ReactNode => (
    <TextField
      name="newPassword"
      type="password"
      autoComplete="new-password"
      label={label}
      description={t('passwordHint')}
    />
  );

  const forms: Record<Step, ReactNode> = {
    signIn: (
      <StepForm
        schema={schemas.signIn}
        submitLabel={t('signIn')}
        onSubmit={(values) => flow.signIn(values)}
      >
        {email}
        <TextField
          name="password"
          type="password"
          autoComplete="current-password"
          label={t('password')}
        />
      </StepForm>
    ),
    register: (
      <StepForm
        schema={schemas.register}
        submitLabel={t('submitRegister')}
        onSubmit={({ newPassword: password, ...rest }) => flow.register({ ...rest, password })}
      >
        <TextField name="name" autoComplete="name" label={t('name')} />
        {email}
        {newPassword(t('password'))}
      </StepForm>
    ),
    confirm: (
      <StepForm
        schema={schemas.confirm}
        submitLabel={t('submitConfirm')}
        onSubmit={(values) => flow.confirm(values.code)}
      >
        {code}
      </StepForm>
    ),
    forgot: (
      <StepForm
        schema={schemas.forgot}
        submitLabel={t('submitForgot')}
        onSubmit={(values) => flow.startReset(values.email)}
      >
        {email}
      </StepForm>
    ),
    reset: (
      <StepForm
        schema={schemas.reset}
        submitLabel={t('submitReset')}
        onSubmit={(values) => flow.finishReset(values.code, values.newPassword)}
      >
        {code}
        {newPassword(t('newPassword'))}
      </StepForm>
    ),
  };
  const way = (to: 'signIn' | 'register' | 'forgot', label: string): ReactNode => (
    <Button variant="quiet" size="sm" onPress={() => flow.goTo(to)}>
      {label}
    </Button>
  );

  return (
    <div ref={region}>
      <Stack>
        <Fragment key={step}>{forms[step]}</Fragment>
        <Stack direction="row" gap="xs" justify="space-between">
          {step === 'signIn' ? (
            <>
              {way('register', t('register'))}
              {way('forgot', t('toForgot'))}
            </>
          ) : (
            way('signIn', t('toSignIn'))
          )}
        </Stack>
        {step === 'signIn' && hints?.sampleAccount && (
          <Text size="sm" tone="muted">
            {t('sample', hints.sampleAccount)}
          </Text>
        )}
      </Stack>
    </div>
  );
}
