import { Button, ButtonLink, Card, Heading, Page, Stack, Text } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { SlotView, useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { accountSections, Auth } from '@shop/d-account';
import type { ReactNode } from 'react';
import { AddressBook } from './address-book.tsx';
import { Details } from './details.tsx';
import { signInRequested } from './intents.ts';
import { messages } from './messages.ts';
import { Preferences } from './preferences.tsx';

export default function ProfileScreen(): ReactNode {
  const t = useMessages(messages);
  const auth = useService(Auth);
  const user = useWatch(auth.user);
  const toSignIn = useService(Router).link(signInRequested());

  return (
    <Page width="narrow">
      <Stack direction="row" justify="space-between">
        <Heading level={1}>{t('title')}</Heading>
        {user && (
          <Button variant="secondary" onPress={() => void auth.signOut()}>
            {t('signOut')}
          </Button>
        )}
      </Stack>
      {user ? (
        <>
          <Details />
          <AddressBook />
          <SlotView slot={accountSections} props={{}} />
        </>
      ) : (
        <Card>
          <Stack align="start">
            <Text>{t('guest')}</Text>
            {toSignIn && <ButtonLink {...toSignIn}>{t('signIn')}</ButtonLink>}
          </Stack>
        </Card>
      )}
      <Preferences />
    </Page>
  );
}
