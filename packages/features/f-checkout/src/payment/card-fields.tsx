import { Notice, Stack, Text, TextField } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import type { ReactNode } from 'react';
import { messages } from '../messages.ts';
import { testCards } from './test-cards.ts';

export default function CardFields(): ReactNode {
  const t = useMessages(messages);
  return (
    <>
      <Notice>
        <Stack gap="2xs">
          <Text variant="strong">{t('simulator')}</Text>
          <Text>
            {t('succeeds')} <bdi dir="ltr">{testCards.success}</bdi>
          </Text>
          <Text>
            {t('isDeclined')} <bdi dir="ltr">{testCards.decline}</bdi>
          </Text>
        </Stack>
      </Notice>
      <TextField name="cardNumber" label={t('cardNumber')} inputMode="numeric" autoComplete="off" />
    </>
  );
}
