import { Badge, Button, Card, CheckIcon, Heading, Stack, Text } from '@mortise/design-system';
import type { Locale } from '@mortise/i18n';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Stores, type Store } from '@shop/d-stores';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import styles from './store-card.module.css';

/** The first of January 2024 was a Monday, so its days are numbered as a store's are. */
const moment = (day: number, time = '00:00'): Date => new Date(`2024-01-0${day}T${time}Z`);

function describeHours(
  { days, opens, closes }: Store['hours'][number],
  { tag, date }: Locale,
): [string, string] {
  const names = days.map((day) => date(moment(day), { weekday: 'short', timeZone: 'UTC' }));
  const isRun = days.length > 2 && days.every((day, i) => day - i === days[0]);
  const clock = new Intl.DateTimeFormat(tag, { timeStyle: 'short', timeZone: 'UTC' });
  return [
    isRun
      ? `${names[0]} – ${names.at(-1)}`
      : new Intl.ListFormat(tag, { style: 'narrow' }).format(names),
    clock.formatRange(moment(1, opens), moment(1, closes)),
  ];
}

export function StoreCard({
  store,
  km,
}: {
  readonly store: Store;
  readonly km: number | undefined;
}): ReactNode {
  const t = useMessages(messages);
  const locale = useLocale();
  const { chosen } = useService(Stores);
  const isChosen = useWatch(chosen, (id) => id === store.id);
  const { street, postalCode, city, country } = store.address;

  return (
    <Card as="li">
      <Stack direction="row" justify="space-between" align="baseline">
        <Heading level={2} size="lg">
          {store.name}
        </Heading>
        {km !== undefined && (
          <Badge tone="accent">
            {locale.number(km, {
              style: 'unit',
              unit: 'kilometer',
              maximumFractionDigits: km < 10 ? 1 : 0,
            })}
          </Badge>
        )}
      </Stack>
      <Text tone="muted">
        <bdi>
          {street}, {postalCode} {city}
        </bdi>
        <br />
        {new Intl.DisplayNames(locale.tag, { type: 'region' }).of(country)}
      </Text>
      <Stack as="dl" gap="2xs" className={styles.hours}>
        {store.hours
          .map((hours) => describeHours(hours, locale))
          .map(([days, times]) => (
            <Stack key={days} direction="row" justify="space-between">
              <Text as="dt" size="sm">
                {days}
              </Text>
              <Text as="dd" size="sm">
                {times}
              </Text>
            </Stack>
          ))}
      </Stack>
      <Button
        variant={isChosen ? 'primary' : 'secondary'}
        icon={isChosen && <CheckIcon />}
        onPress={() => void chosen.set(isChosen ? null : store.id)}
      >
        {t(isChosen ? 'chosen' : 'choose')}
      </Button>
    </Card>
  );
}
