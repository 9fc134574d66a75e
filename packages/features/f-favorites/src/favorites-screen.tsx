import {
  AsyncView,
  Card,
  EmptyState,
  Grid,
  Heading,
  HeartIcon,
  Image,
  Link,
  Page,
  Text,
  Toasts,
} from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { useQuery } from '@mortise/state/react';
import { ChosenCurrency, type ProductSummary } from '@shop/d-catalog';
import { Favorites } from '@shop/d-favorites';
import { useWords } from '@shop/words';
import { useEffect, useRef, type ReactNode } from 'react';
import styles from './favorites.module.css';
import { Heart } from './heart.tsx';
import { productSelected } from './intents.ts';
import { messages } from './messages.ts';

export default function FavoritesScreen(): ReactNode {
  const t = useMessages(messages);
  const words = useWords();
  const toasts = useService(Toasts);
  const favorites = useService(Favorites);
  const list = useQuery(favorites.list(useWatch(useService(ChosenCurrency))));

  // Only the last change can be undone, so only its toast may stay.
  const closeToast = useRef<() => void>(undefined);
  useEffect(() => () => closeToast.current?.(), []);

  async function remove({ slug, name }: ProductSummary): Promise<void> {
    const outcome = await favorites.change.run({ slug, isKept: false });
    if (outcome.status !== 'done') return;
    closeToast.current?.();
    const action = { label: t('undo'), onPress: () => void favorites.change.undo() };
    closeToast.current = toasts.show({ message: t('removed', { name }), action });
  }

  return (
    <Page>
      <Heading level={1}>{t('title')}</Heading>
      <AsyncView
        value={list}
        {...words}
        empty={<EmptyState icon={<HeartIcon />} title={t('empty')} description={t('emptyHint')} />}
      >
        {(products) => (
          <Grid as="ul">
            {products.map((product) => (
              <Favorite
                key={product.slug}
                product={product}
                onRemove={() => void remove(product)}
              />
            ))}
          </Grid>
        )}
      </AsyncView>
    </Page>
  );
}

function Favorite({
  product,
  onRemove,
}: {
  product: ProductSummary;
  onRemove: () => void;
}): ReactNode {
  const { slug, name, image, price } = product;
  const { money } = useLocale();
  const toProduct = useService(Router).link(productSelected({ slug }));
  return (
    <Card as="li" variant="tile">
      <Image src={image} alt="" ratio={4 / 5} />
      <Heading level={2} size="md" lang="en">
        {toProduct ? (
          <Link {...toProduct} coversCard>
            {name}
          </Link>
        ) : (
          name
        )}
      </Heading>
      <Text tone="muted">{money(price)}</Text>
      <div className={styles.remove}>
        <Heart name={name} isKept onPress={onRemove} />
      </div>
    </Card>
  );
}
