import {
  Appearance,
  Card,
  Heading,
  RadioGroup,
  Select,
  Switch,
  Toasts,
} from '@mortise/design-system';
import { I18n } from '@mortise/i18n';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Tracking } from '@shop/d-account';
import { ChosenCurrency, Currency } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';

const nameIn = (tag: string, type: Intl.DisplayNamesType, code: string): string =>
  new Intl.DisplayNames(tag, { type }).of(code) ?? code;

export function Preferences(): ReactNode {
  const t = useMessages(messages);
  const { language, tag } = useLocale();
  const i18n = useService(I18n);
  const toasts = useService(Toasts);
  const appearance = useService(Appearance);
  const currency = useService(ChosenCurrency);
  const tracking = useService(Tracking);

  async function chooseLanguage(next: string): Promise<void> {
    const result = await i18n.setLanguage(next);
    if (result.isErr()) toasts.show({ tone: 'danger', message: t('languageFailed') });
  }

  return (
    <Card as="section">
      <Heading level={2} size="lg">
        {t('preferences')}
      </Heading>
      <RadioGroup
        label={t('theme')}
        value={useWatch(appearance.mode)}
        onChange={(mode) => appearance.setMode(mode)}
        options={[
          { value: 'system', label: t('system') },
          { value: 'light', label: t('light') },
          { value: 'dark', label: t('dark') },
        ]}
      />
      <Select
        label={t('language')}
        value={language}
        onChange={(next) => void chooseLanguage(next)}
        // Each in its own words, for someone who cannot read the current one.
        options={i18n.languages.map((value) => ({
          value,
          label: nameIn(value, 'language', value),
        }))}
      />
      <Select
        label={t('currency')}
        description={t('currencyHint')}
        value={useWatch(currency)}
        onChange={(next) => void currency.set(next)}
        options={Currency.options.map((value) => ({
          value,
          label: nameIn(tag, 'currency', value),
        }))}
      />
      <Switch
        label={t('tracking')}
        description={t('trackingHint')}
        isSelected={useWatch(tracking) === 'granted'}
        onChange={(isOn) => void tracking.set(isOn ? 'granted' : 'refused')}
      />
    </Card>
  );
}
