import {
  AsyncView,
  Button,
  EmptyState,
  Grid,
  Heading,
  Notice,
  Page,
  PinIcon,
  Stack,
  Text,
} from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { distanceKm, Stores, type Coordinates, type Store } from '@shop/d-stores';
import { useWords } from '@shop/words';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';
import { StoreCard } from './store-card.tsx';
import { Whereabouts } from './whereabouts.ts';

function nearestFirst(
  stores: readonly Store[],
  from?: Coordinates,
): { store: Store; km: number | undefined }[] {
  return stores
    .map((store) => ({ store, km: from && distanceKm(from, store.coordinates) }))
    .toSorted((a, b) => (a.km ?? 0) - (b.km ?? 0) || a.store.name.localeCompare(b.store.name));
}

export default function StoresScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const stores = useQuery(useService(Stores).all);
  const whereabouts = useService(Whereabouts);
  const state = useWatch(whereabouts);
  const { status } = state;

  return (
    <Page>
      <Stack align="start">
        <Heading level={1}>{t('title')}</Heading>
        <Text tone="muted">{t('intro')}</Text>
        <Button
          variant="secondary"
          icon={<PinIcon />}
          isPending={status === 'locating'}
          pendingLabel={t('locating')}
          onPress={() => whereabouts.locate()}
        >
          {t('locate')}
        </Button>
        {status !== 'idle' && status !== 'locating' && (
          <Notice tone={status === 'located' ? 'positive' : 'warning'}>{t(status)}</Notice>
        )}
      </Stack>
      <AsyncView
        value={stores}
        {...words}
        empty={<EmptyState icon={<PinIcon />} title={t('empty')} />}
      >
        {(all) => (
          <Grid as="ul" of="panel">
            {nearestFirst(all, state.status === 'located' ? state.position : undefined).map(
              ({ store, km }) => (
                <StoreCard key={store.id} store={store} km={km} />
              ),
            )}
          </Grid>
        )}
      </AsyncView>
    </Page>
  );
}
