import { Card, Heading, Link, Text } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useFlag, useService } from '@mortise/react';
import { Router } from '@mortise/router';
import type { ReactNode } from 'react';
import { favoritesFlag } from './flags.ts';
import { messages } from './messages.ts';
import { favoritesRoute } from './routes.ts';

export default function FavoritesCard(): ReactNode {
  const t = useMessages(messages);
  const { link } = useService(Router);
  if (!useFlag(favoritesFlag)) return null;
  return (
    <Card as="section">
      <Heading level={2} size="lg">
        {t('title')}
      </Heading>
      <Text tone="muted">{t('summary')}</Text>
      <Text>
        <Link {...link(favoritesRoute.to())}>{t('open')}</Link>
      </Text>
    </Card>
  );
}
