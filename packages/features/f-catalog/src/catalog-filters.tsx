import { SearchField, Select } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { SlotView, useService } from '@mortise/react';
import { replacing, Router, useRoute } from '@mortise/router';
import { storeSelector } from '@shop/d-stores';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import styles from './catalog.module.css';
import { messages } from './messages.ts';
import { homeRoute } from './routes.ts';

export function CatalogFilters(): ReactNode {
  const t = useMessages(messages);
  const { navigate } = useService(Router);
  const { category, search = '', sort } = useRoute(homeRoute);
  // What is being typed, until the address has caught up with it.
  const [draft, setDraft] = useState<string>();
  if (draft === search) setDraft(undefined);

  const find = (text: string): void =>
    navigate(replacing(homeRoute.to({ category, sort, search: text || undefined })));
  const findDraft = useEffectEvent(find);
  useEffect(() => {
    if (draft === undefined) return undefined;
    const timer = setTimeout(() => findDraft(draft), 250);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <div className={styles.filters}>
      <SearchField
        label={t('search')}
        clearLabel={t('clearSearch')}
        value={draft ?? search}
        onChange={(text) => setDraft(text.slice(0, 200))}
        onSubmit={find}
      />
      <Select
        label={t('sort')}
        value={sort ?? 'featured'}
        options={[
          { value: 'featured', label: t('featured') },
          { value: 'name', label: t('byName') },
          { value: 'price-asc', label: t('cheapest') },
          { value: 'price-desc', label: t('dearest') },
        ]}
        onChange={(next) =>
          navigate(replacing(homeRoute.to({ category, search: search || undefined, sort: next })))
        }
      />
      <SlotView slot={storeSelector} props={{ purpose: 'browsing' }} />
    </div>
  );
}
