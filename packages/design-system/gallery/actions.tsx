import { useState, type ReactNode } from 'react';
import {
  BagIcon,
  Button,
  ButtonLink,
  Dialog,
  HeartIcon,
  Link,
  Stack,
  Stepper,
  Text,
  TrashIcon,
  type Toasts,
} from '../src/index.ts';
import { Section } from './section.tsx';

export function Actions({ toasts }: { toasts: Toasts }): ReactNode {
  const [quantity, setQuantity] = useState(1);
  const [isAsking, setIsAsking] = useState(false);
  const close = (): void => setIsAsking(false);

  function remove(): void {
    close();
    const undo = { label: 'Undo', onPress: () => toasts.show({ message: 'Put back' }) };
    toasts.show({ message: 'Removed from your cart', action: undo });
  }

  return (
    <Section title="Actions">
      <Stack direction="row" gap="sm">
        <Button
          icon={<BagIcon />}
          onPress={() => toasts.show({ message: 'Added to your cart', tone: 'positive' })}
        >
          Add to cart
        </Button>
        <Button
          variant="secondary"
          onPress={() => toasts.show({ message: 'That did not work', tone: 'danger' })}
        >
          Show a failure
        </Button>
        <Button variant="danger" icon={<TrashIcon />} onPress={() => setIsAsking(true)}>
          Remove
        </Button>
        <Button variant="quiet">Quiet</Button>
        <Button variant="secondary" icon={<HeartIcon />} aria-label="Save" />
        <Button isPending pendingLabel="Adding">
          Add
        </Button>
        <Button isDisabled>Sold out</Button>
      </Stack>
      <Stack direction="row" gap="sm">
        <ButtonLink href="#forms" size="lg">
          Large link
        </ButtonLink>
        <ButtonLink href="#states" size="sm" variant="secondary">
          Small link
        </ButtonLink>
        <Stepper
          label="Quantity"
          decreaseLabel="One fewer"
          increaseLabel="One more"
          value={quantity}
          max={3}
          onChange={setQuantity}
        />
        <Text>
          A <Link href="#content">link</Link> in a sentence.
        </Text>
      </Stack>
      <Dialog
        isOpen={isAsking}
        onClose={close}
        title="Remove this mug?"
        closeLabel="Close"
        actions={
          <>
            <Button variant="quiet" onPress={close}>
              Keep it
            </Button>
            <Button onPress={remove}>Remove it</Button>
          </>
        }
      >
        <Text tone="muted">You can add it again for as long as it is in stock.</Text>
      </Dialog>
    </Section>
  );
}
