import { Badge, Card, Grid, Heading, Link, Page, Stack, Text } from '@mortise/design-system';
import { useService, useWatch } from '@mortise/react';
import { Router } from '@mortise/router';
import { Steps } from '@__scope__/d-steps';
import { stepSelected } from './intents.ts';

export default function ChecklistScreen() {
  const steps = useWatch(useService(Steps));
  const { link } = useService(Router);
  const done = steps.filter(({ isDone }) => isDone);
  return (
    <Page>
      <Card variant="hero">
        <Text variant="eyebrow">A sample app</Text>
        <Heading level={1} size="3xl">
          Everything is wired
        </Heading>
        <Text size="lg" tone="muted">
          Two features share data, and never meet. You have done {done.length} of {steps.length}{' '}
          first steps.
        </Text>
      </Card>
      <Grid as="ol" of="panel">
        {steps.map(({ id, title, summary, isDone }, index) => (
          <Card as="li" key={id}>
            <Stack direction="row">
              <Badge tone={isDone ? 'positive' : 'neutral'}>
                {isDone ? 'Done' : `Step ${index + 1}`}
              </Badge>
            </Stack>
            <Heading level={2} size="lg">
              <Link coversCard {...link(stepSelected({ id }))}>
                {title}
              </Link>
            </Heading>
            <Text tone="muted">{summary}</Text>
          </Card>
        ))}
      </Grid>
    </Page>
  );
}
