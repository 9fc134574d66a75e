import type { ReactNode } from 'react';
import {
  AsyncView,
  BagIcon,
  ButtonLink,
  Card,
  EmptyState,
  Grid,
  Notice,
  Skeleton,
  Stack,
  Text,
  type AsyncValue,
} from '../src/index.ts';
import { Section } from './section.tsx';

const labels = {
  loading: 'Loading',
  failed: 'We could not load this',
  retry: 'Try again',
  refreshing: 'Refreshing',
  stale: 'This may be out of date.',
};
const data = ['Bud vase', 'Serving bowl', 'Dome lamp'];
const error = new Error('A sample failure');

const skeleton = (
  <Stack gap="sm">
    <Skeleton ratio={2} />
    <Skeleton width="60%" />
    <Skeleton width="30%" />
  </Stack>
);
const empty = (
  <EmptyState
    level={3}
    icon={<BagIcon />}
    title="Your cart is empty"
    description="What you add will wait for you here."
    action={<ButtonLink href="#content">Browse</ButtonLink>}
  />
);

function Sample({
  title,
  skeleton,
  ...state
}: { title: string; skeleton?: ReactNode } & Partial<AsyncValue<string[]>>): ReactNode {
  const value = { data: undefined, error: null, isFetching: false, refetch: () => {}, ...state };
  return (
    <Card>
      <Text variant="eyebrow">{title}</Text>
      <AsyncView
        value={value}
        labels={labels}
        skeleton={skeleton}
        empty={empty}
        describeError={() => 'Check your connection.'}
      >
        {(names) => <Text>{names.join(', ')}</Text>}
      </AsyncView>
    </Card>
  );
}

export function States(): ReactNode {
  return (
    <Section title="States">
      <Grid of="panel">
        <Sample title="Skeleton" isFetching skeleton={skeleton} />
        <Sample title="Empty" data={[]} />
        <Sample title="Failed" error={error} />
        <Sample title="Loading" isFetching />
        <Sample title="Refreshing" data={data} isFetching />
        <Sample title="Failed refresh" data={data} error={error} />
      </Grid>
      <Notice tone="positive">Your order is on its way.</Notice>
      <Notice tone="danger">Your card was declined, and nothing was charged.</Notice>
    </Section>
  );
}
