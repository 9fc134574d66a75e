import { Card, EmptyState, Heading, Link, Page, Stack, Switch, Text } from '@mortise/design-system';
import { useService, useWatch } from '@mortise/react';
import { Router, useRoute } from '@mortise/router';
import { Steps } from '@__scope__/d-steps';
import { listRequested } from './intents.ts';
import { stepRoute } from './routes.ts';

export default function StepScreen() {
  const { id } = useRoute(stepRoute);
  const steps = useService(Steps);
  const step = useWatch(steps).find((each) => each.id === id);
  const back = <Link {...useService(Router).link(listRequested())}>All steps</Link>;
  if (!step) return <EmptyState level={1} title="There is no such step" action={back} />;
  return (
    <Page width="narrow">
      <Stack>
        <Text>{back}</Text>
        <Heading level={1}>{step.title}</Heading>
        <Text size="lg" tone="muted">
          {step.summary}
        </Text>
        <Card>
          <Text variant="eyebrow">In a terminal</Text>
          <code>{step.command}</code>
        </Card>
        <Switch label="Done" isSelected={step.isDone} onChange={(is) => steps.mark(id, is)} />
      </Stack>
    </Page>
  );
}
