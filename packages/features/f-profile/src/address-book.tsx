import {
  AsyncView,
  Button,
  Card,
  Heading,
  PlusIcon,
  Stack,
  Text,
  Toasts,
  TrashIcon,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { Account, type SavedAddress } from '@shop/d-account';
import { useWords } from '@shop/words';
import { useState, type ReactNode } from 'react';
import { AddressDialog } from './address-dialog.tsx';
import { messages } from './messages.ts';

export function AddressBook(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const toasts = useService(Toasts);
  const account = useService(Account);
  const addresses = useQuery(account.addresses);
  const [editing, setEditing] = useState<{ address?: SavedAddress }>();

  async function remove(id: string): Promise<void> {
    const result = await account.deleteAddress(id);
    if (result.isErr()) toasts.show({ tone: 'danger', message: words.describeError(result.error) });
  }

  return (
    <Card as="section">
      <Heading level={2} size="lg">
        {t('addresses')}
      </Heading>
      <AsyncView value={addresses} {...words} empty={<Text tone="muted">{t('noAddresses')}</Text>}>
        {(all) => (
          <Stack as="ul">
            {all.map((address) => (
              <Stack key={address.id} as="li" direction="row" justify="space-between">
                <Text>
                  <bdi>{address.name}</bdi>
                  <br />
                  <bdi>
                    {address.line1}, {address.postalCode} {address.city}
                  </bdi>
                </Text>
                <Stack direction="row" gap="2xs">
                  <Button
                    variant="quiet"
                    size="sm"
                    aria-label={t('editNamed', { line: address.line1 })}
                    onPress={() => setEditing({ address })}
                  >
                    {t('edit')}
                  </Button>
                  <Button
                    variant="quiet"
                    size="sm"
                    icon={<TrashIcon />}
                    aria-label={t('deleteNamed', { line: address.line1 })}
                    onPress={() => void remove(address.id)}
                  />
                </Stack>
              </Stack>
            ))}
          </Stack>
        )}
      </AsyncView>
      <Stack align="start">
        <Button variant="secondary" icon={<PlusIcon />} onPress={() => setEditing({})}>
          {t('addAddress')}
        </Button>
      </Stack>
      {editing && <AddressDialog address={editing.address} onClose={() => setEditing(undefined)} />}
    </Card>
  );
}
