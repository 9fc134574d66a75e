import type { ReactNode } from 'react';
import * as icons from '../src/icons/icons.tsx';
import { Card, Grid, Heading, Stack, Text } from '../src/index.ts';
import { baseTheme } from '../src/theme/index.ts';
import { customProperties } from '../src/theme/custom-properties.ts';
import styles from './gallery.module.css';
import { Section } from './section.tsx';

const colors = [...customProperties(baseTheme).keys()].filter((name) =>
  name.startsWith('--m-color-'),
);

export function Tokens(): ReactNode {
  return (
    <Section title="Tokens">
      <Grid of="panel">
        {['light', 'dark'].map((variant) => (
          <Card key={variant} data-theme={variant}>
            <ul className={styles.swatches} aria-label={`The ${variant} palette`}>
              {colors.map((name) => (
                <li key={name}>
                  <span className={styles.swatch} style={{ background: `var(${name})` }} />
                  <Text size="xs" tone="muted">
                    {name.replace('--m-color-', '')}
                  </Text>
                </li>
              ))}
            </ul>
          </Card>
        ))}
      </Grid>
      <Stack gap="xs">
        {(['3xl', '2xl', 'xl', 'lg'] as const).map((size) => (
          <Heading key={size} level={3} size={size}>
            Thrown by hand
          </Heading>
        ))}
        {(['md', 'sm', 'xs'] as const).map((size) => (
          <Text key={size} size={size}>
            Glazed twice and fired slowly, so that no two are alike.
          </Text>
        ))}
      </Stack>
      <Stack direction="row" gap="lg" className={styles.icons}>
        {Object.entries(icons).map(([name, Drawing]) => (
          <Drawing key={name} label={name} />
        ))}
      </Stack>
    </Section>
  );
}
