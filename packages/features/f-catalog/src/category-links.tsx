import { ButtonLink, Stack } from '@mortise/design-system';
import { useAsync, useService } from '@mortise/react';
import { Catalog } from '@shop/d-catalog';
import { useCallback, type ReactNode } from 'react';
import { homeRoute } from './routes.ts';

export function CategoryLinks({ current }: { readonly current: string | undefined }): ReactNode {
  const catalog = useService(Catalog);
  const { data = [] } = useAsync(useCallback((signal) => catalog.categories(signal), [catalog]));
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
