import {
  Badge,
  Button,
  Heading,
  Image,
  Link,
  Stack,
  Stepper,
  Text,
  TrashIcon,
} from '@mortise/design-system';
import { useLocale, useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { Router } from '@mortise/router';
import { Cart, type CartLine as Line } from '@shop/d-cart';
import type { ReactNode } from 'react';
import styles from './cart-screen.module.css';
import { productSelected } from './intents.ts';
import { messages } from './messages.ts';

export function CartLine({ line }: { readonly line: Line }): ReactNode {
  const t = useMessages(messages);
  const { money, number } = useLocale();
  const { slug, name, image, price, stock } = line.product;
  const cart = useService(Cart);
  const toProduct = useService(Router).link(productSelected({ slug }));
  const change = (quantity: number): void => void cart.setQuantity.run({ slug, quantity });

  return (
    <li className={styles.line}>
      <Image src={image} alt="" ratio={4 / 5} />
      <Stack gap="xs">
        <Stack direction="row" gap="xs" justify="space-between" align="baseline">
          <Heading level={2} size="md">
            {toProduct ? (
              <Link {...toProduct} variant="quiet">
                {name}
              </Link>
            ) : (
              name
            )}
          </Heading>
          <Text variant="strong">{money(line.total)}</Text>
        </Stack>
        <Stack direction="row" gap="xs">
          <Text size="sm" tone="muted">
            {t('each', { price })}
          </Text>
          {line.quantity > stock && <Badge tone="warning">{t('onlyLeft', { count: stock })}</Badge>}
        </Stack>
        <Stack direction="row" gap="xs">
          <Stepper
            label={t('quantity', { name })}
            decreaseLabel={t('fewer')}
            increaseLabel={t('more')}
            format={number}
            value={line.quantity}
            max={stock}
            onChange={(quantity) => change(Math.min(quantity, stock))}
          />
          <Button
            variant="quiet"
            icon={<TrashIcon />}
            aria-label={t('remove', { name })}
            onPress={() => change(0)}
          />
        </Stack>
      </Stack>
    </li>
  );
}
