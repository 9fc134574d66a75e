import { ButtonLink } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { Router, useRoute } from '@mortise/router';
import { useService } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { Catalog } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import styles from './catalog.module.css';
import { homeRoute } from './routes.ts';
import { messages } from './messages.ts';

export function CategoryLinks(): ReactNode {
  const t = useMessages(messages);
  const { link } = useService(Router);
  const { category: current, search, sort } = useRoute(homeRoute);
  const catalog = useService(Catalog);
  const { data = [] } = useQuery(catalog.categories());
  return (
    <nav aria-label={t('categories')} className={styles.categories}>
      {[{ slug: undefined, name: t('everything') }, ...data].map(({ slug, name }) => (
        <ButtonLink
          key={name}
          {...link(homeRoute.to({ category: slug, search, sort }))}
          size="sm"
          variant={slug === current ? 'primary' : 'secondary'}
          aria-current={slug === current ? 'page' : undefined}
        >
          {slug ? t('category', { slug, name }) : name}
        </ButtonLink>
      ))}
    </nav>
  );
}
