import { Select } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { Stores } from '@shop/d-stores';
import { useWords } from '@shop/words';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';

interface StoreSelectorProps {
  readonly purpose: 'browsing' | 'pickup';
  readonly error?: string | undefined;
}

export default function StoreSelector({ purpose, error }: StoreSelectorProps): ReactNode {
  const t = useMessages(messages);
  const { describeError } = useWords();
  const { all, chosen } = useService(Stores);
  const { data: stores, error: failure } = useQuery(all);
  const id = useWatch(chosen);
  return (
    <Select
      label={t(purpose === 'pickup' ? 'pickupAt' : 'chosen')}
      placeholder={t('none')}
      options={stores?.map((store) => ({ value: store.id, label: store.name })) ?? []}
      value={stores?.find((store) => store.id === id)?.id ?? ''}
      onChange={(next) => void chosen.set(next)}
      isDisabled={!stores}
      error={purpose === 'pickup' && !stores && failure ? describeError(failure) : error}
    />
  );
}
