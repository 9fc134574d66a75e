import { useMessages } from '@mortise/i18n/react';
import { useFlag, useService, useWatch } from '@mortise/react';
import { useQuery } from '@mortise/state/react';
import { Auth } from '@shop/d-account';
import { ChosenCurrency, type ProductSummary } from '@shop/d-catalog';
import { Favorites } from '@shop/d-favorites';
import { useState, type ReactNode } from 'react';
import { favoritesFlag } from './flags.ts';
import { Heart } from './heart.tsx';
import { KeepAfterSignIn } from './keep-after-sign-in.ts';
import { messages } from './messages.ts';

interface Props {
  readonly product: ProductSummary;
}

export default function FavoriteButton(props: Props): ReactNode {
  const auth = useService(Auth);
  // A change of user remounts the tree, so the user that it mounted with is the session's.
  const [isCustomer] = useState(() => auth.user.peek() !== undefined);
  if (!useFlag(favoritesFlag)) return null;
  return isCustomer ? <CustomerHeart {...props} /> : <GuestHeart {...props} />;
}

function GuestHeart({ product: { slug, name } }: Props): ReactNode {
  const t = useMessages(messages);
  const keep = useService(KeepAfterSignIn);
  return (
    <Heart name={name} isKept={false} onPress={() => void keep(slug, t('reason', { name }))} />
  );
}

function CustomerHeart({ product: { slug, name } }: Props): ReactNode {
  const favorites = useService(Favorites);
  const { data } = useQuery(favorites.list(useWatch(useService(ChosenCurrency))));
  const pending = useWatch(favorites.pending, (all) => all.findLast((each) => each.slug === slug));
  const isKept = pending?.isKept ?? data?.some((each) => each.slug === slug) ?? false;
  return (
    <Heart
      name={name}
      isKept={isKept}
      onPress={() => void favorites.change.run({ slug, isKept: !isKept })}
    />
  );
}
