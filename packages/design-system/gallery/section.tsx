import type { ReactNode } from 'react';
import { Heading, Stack } from '../src/index.ts';

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Stack as="section" gap="lg" id={title.toLowerCase()} aria-label={title}>
      <hr />
      <Heading level={2} size="2xl">
        {title}
      </Heading>
      {children}
    </Stack>
  );
}
