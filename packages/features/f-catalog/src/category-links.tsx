import { ButtonLink, Stack } from '@mortise/design-system';
import { useService } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { Catalog } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import { homeRoute } from './routes.ts';

export function CategoryLinks({ current }: { readonly current: string | undefined }): ReactNode {
  const catalog = useService(Catalog);
  const { data = [] } = useQuery(catalog.categories());
  return (
    <nav aria-label="Categories">
      <Stack direction="row" gap="xs">
        {[{ slug: undefined, name: 'Everything' }, ...data].map(({ slug, name }) => (
          <ButtonLink
            key={name}
            href={homeRoute.to({ category: slug }).href}
            size="sm"
            variant={slug === current ? 'primary' : 'secondary'}
            aria-current={slug === current ? 'page' : undefined}
          >
            {name}
          </ButtonLink>
        ))}
      </Stack>
    </nav>
  );
}
