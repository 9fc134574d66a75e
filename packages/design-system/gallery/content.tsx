import { useState, type ReactNode } from 'react';
import {
  Badge,
  Button,
  Card,
  ChevronBackIcon,
  EmptyState,
  Grid,
  Heading,
  Image,
  Link,
  ListDetail,
  ReceiptIcon,
  Stack,
  Text,
} from '../src/index.ts';
import { Section } from './section.tsx';

function drawing(ground: string, ink: string, path: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><path fill="${ground}" d="M0 0h100v100H0z"/><path fill="${ink}" d="${path}"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

const samples = [
  {
    name: 'Bud vase',
    price: '€34.00',
    src: drawing(
      '#ead9c6',
      '#b5623f',
      'M44 22h12c-2 16 12 22 12 38 0 10-5 18-10 18H42c-5 0-10-8-10-18 0-16 14-22 12-38z',
    ),
  },
  {
    name: 'Serving bowl',
    price: '€48.00',
    src: drawing('#dde0d2', '#66775c', 'M20 44h60c0 14-9 23-20 26v3H40v-3c-11-3-20-12-20-26z'),
  },
  {
    name: 'Dome lamp',
    price: '€129.00',
    src: drawing('#efe2c4', '#b98a35', 'M26 48a24 24 0 0 1 48 0H53l4 30H43l4-30z'),
  },
  { name: 'A failed picture', price: '€0.00', src: 'data:image/png,broken' },
];

export function Content(): ReactNode {
  const [order, setOrder] = useState<string>();
  return (
    <Section title="Content">
      <Grid as="ul">
        {samples.map(({ name, price, src }) => (
          <Card key={name} as="li" variant="tile">
            <Image src={src} alt="" ratio={4 / 5} />
            <Stack gap="2xs">
              <Heading level={3}>
                <Link coversCard href="#content">
                  {name}
                </Link>
              </Heading>
              <Text tone="muted" size="sm">
                {price}
              </Text>
            </Stack>
          </Card>
        ))}
      </Grid>
      <Stack direction="row" gap="xs">
        <Badge>Ceramics</Badge>
        <Badge tone="accent">New</Badge>
        <Badge tone="positive">In stock</Badge>
        <Badge tone="warning">Two left</Badge>
        <Badge tone="danger">Sold out</Badge>
      </Stack>
      <Card>
        <ListDetail
          listLabel="Orders"
          list={
            <Stack gap="xs">
              {['Order 1041', 'Order 1042', 'Order 1043'].map((name) => (
                <Button
                  key={name}
                  isWide
                  variant={name === order ? 'primary' : 'secondary'}
                  onPress={() => setOrder(name)}
                >
                  {name}
                </Button>
              ))}
            </Stack>
          }
          detailLabel="Order details"
          detail={
            order && (
              <Stack gap="xs">
                <Heading level={3} size="xl">
                  {order}
                </Heading>
                <Text tone="muted">Two mugs and a lamp, on their way.</Text>
              </Stack>
            )
          }
          placeholder={<EmptyState level={3} icon={<ReceiptIcon />} title="Choose an order" />}
          back={
            <Button
              variant="quiet"
              size="sm"
              icon={<ChevronBackIcon />}
              onPress={() => setOrder(undefined)}
            >
              All orders
            </Button>
          }
        />
      </Card>
    </Section>
  );
}
