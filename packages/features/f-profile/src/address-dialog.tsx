import {
  Dialog,
  Form,
  Select,
  SubmitButton,
  TextField,
  type FormErrors,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { Account, Address, type SavedAddress } from '@shop/d-account';
import { useAddressFields, useWords } from '@shop/words';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';

interface AddressDialogProps {
  /** The one to change. Without it, one is added. */
  readonly address: SavedAddress | undefined;
  readonly onClose: () => void;
}

export function AddressDialog({ address, onClose }: AddressDialogProps): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const account = useService(Account);
  const { lines, country } = useAddressFields(address);

  async function save(values: Address): Promise<FormErrors | void> {
    const result = await account.saveAddress(values, address?.id);
    if (result.isOk()) return onClose();
    const isFull =
      result.error.kind === 'status' && result.error.body?.code === 'too-many-addresses';
    return { form: isFull ? t('tooManyAddresses') : words.describeError(result.error) };
  }

  return (
    <Dialog
      isOpen
      title={t(address ? 'editAddress' : 'addAddress')}
      closeLabel={t('close')}
      onClose={onClose}
    >
      <Form schema={Address} onSubmit={save} describeIssue={words.describeIssue}>
        {lines.map((line) => (
          <TextField key={line.name} {...line} />
        ))}
        <Select {...country} />
        <SubmitButton>{t('save')}</SubmitButton>
      </Form>
    </Dialog>
  );
}
