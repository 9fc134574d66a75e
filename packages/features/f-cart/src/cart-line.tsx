import { Money } from '@mortise/core';
import {
  Button,
  Heading,
  Image,
  Link,
  Stack,
  Stepper,
  Text,
  TrashIcon,
} from '@mortise/design-system';
import { useService } from '@mortise/react';
import { Router } from '@mortise/router';
import { Cart, type CartLine as Line } from '@shop/d-cart';
import type { ReactNode } from 'react';
import styles from './cart-screen.module.css';
import { productSelected } from './intents.ts';

export function CartLine({ line }: { readonly line: Line }): ReactNode {
  const { slug, name, image, stock } = line.product;
  const cart = useService(Cart);
  const href = useService(Router).hrefOf(productSelected({ slug }));
  const change = (quantity: number): void => void cart.setQuantity.run({ slug, quantity });

  return (
    <li className={styles.line}>
      <Image src={image} alt="" ratio={4 / 5} />
      <Stack gap="sm">
        <Stack direction="row" gap="xs" justify="space-between" align="baseline">
          <Heading level={2} size="md">
            {href ? (
              <Link href={href} variant="quiet">
                {name}
              </Link>
            ) : (
              name
            )}
          </Heading>
          <Text variant="strong">{Money.format(line.total, 'en')}</Text>
        </Stack>
        <Stack direction="row" gap="xs">
          <Stepper
            label={`Quantity of ${name}`}
            decreaseLabel="One fewer"
            increaseLabel="One more"
            value={line.quantity}
            max={stock}
            onChange={change}
          />
          <Button
            variant="quiet"
            icon={<TrashIcon />}
            aria-label={`Remove ${name}`}
            onPress={() => change(0)}
          />
        </Stack>
      </Stack>
    </li>
  );
}
