import {
  AsyncView,
  Card,
  Form,
  Heading,
  Stack,
  SubmitButton,
  Text,
  TextField,
  Toasts,
  type FormErrors,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { Account, CustomerName } from '@shop/d-account';
import { useWords } from '@shop/words';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { messages } from './messages.ts';

const schema = z.object({ name: CustomerName });

export function Details(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const toasts = useService(Toasts);
  const account = useService(Account);
  const profile = useQuery(account.profile);

  async function save({ name }: { name: string }): Promise<FormErrors> {
    const result = await account.rename(name);
    if (result.isErr()) return { form: words.describeError(result.error) };
    toasts.show({ tone: 'positive', message: t('saved') });
    return {};
  }

  return (
    <Card as="section">
      <Heading level={2} size="lg">
        {t('details')}
      </Heading>
      <AsyncView value={profile} {...words}>
        {({ name, email }) => (
          <Form schema={schema} onSubmit={save} describeIssue={words.describeIssue}>
            <Text tone="muted">{t('signedInAs', { email })}</Text>
            <TextField name="name" autoComplete="name" label={t('name')} defaultValue={name} />
            <Stack align="start">
              <SubmitButton variant="secondary">{t('save')}</SubmitButton>
            </Stack>
          </Form>
        )}
      </AsyncView>
    </Card>
  );
}
