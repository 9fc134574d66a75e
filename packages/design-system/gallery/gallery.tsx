import type { ReadonlySignal } from '@preact/signals-core';
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import {
  Badge,
  BagIcon,
  Button,
  Card,
  Heading,
  HeartIcon,
  Link,
  MoonIcon,
  Notice,
  Page,
  PinIcon,
  ReceiptIcon,
  Shell,
  ShopIcon,
  Stack,
  SunIcon,
  Switch,
  Text,
  ThemeProvider,
  ToastRegion,
  type Appearance,
  type Toasts,
} from '../src/index.ts';
import { baseTheme, defineTheme } from '../src/theme/index.ts';
import { Actions } from './actions.tsx';
import { Content } from './content.tsx';
import { Forms } from './forms.tsx';
import { States } from './states.tsx';
import { Tokens } from './tokens.tsx';

const harbour = defineTheme({
  light: { accent: '#1f5f7a', accentStrong: '#16485d', accentSoft: '#dfecf0' },
  dark: { accent: '#8cc7de', accentStrong: '#b0dbeb', accentSoft: '#1f323a' },
  font: { display: 'var(--m-font-body)' },
  heading: { weight: '600' },
  button: { radius: 'var(--m-radius-sm)' },
});

const sections = [
  { href: '#tokens', label: 'Tokens', icon: <ShopIcon /> },
  {
    href: '#actions',
    label: 'Actions',
    icon: <BagIcon />,
    badge: (
      <Badge tone="count" label="3 items">
        3
      </Badge>
    ),
  },
  { href: '#content', label: 'Content', icon: <HeartIcon /> },
  { href: '#forms', label: 'Forms', icon: <ReceiptIcon /> },
  { href: '#states', label: 'States', icon: <PinIcon /> },
];

function useSignal<Value>(source: ReadonlySignal<Value>): Value {
  return useSyncExternalStore(
    (notify) => source.subscribe(notify),
    () => source.peek(),
  );
}

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

export function Gallery({
  appearance,
  toasts,
}: {
  appearance: Appearance;
  toasts: Toasts;
}): ReactNode {
  const [theme, setTheme] = useState(baseTheme);
  const mode = useSignal(appearance.mode);
  const isDark = useSignal(appearance.variant) === 'dark';
  const current = useSyncExternalStore(onHashChange, () => location.hash || '#tokens');
  return (
    <ThemeProvider theme={theme} mode={mode}>
      <Shell
        brand={
          <Link variant="quiet" href="./">
            Mortise
          </Link>
        }
        items={sections.map((item) => ({ ...item, isCurrent: item.href === current }))}
        navigationLabel="Sections"
        skipLabel="Skip to content"
        banner={<Notice>All products, prices and people here are samples.</Notice>}
        actions={
          <Button
            variant="quiet"
            icon={isDark ? <SunIcon /> : <MoonIcon />}
            aria-label={isDark ? 'Use light mode' : 'Use dark mode'}
            onPress={() => appearance.toggle()}
          />
        }
      >
        <Page>
          <Card variant="hero">
            <Text variant="eyebrow">Design system</Text>
            <Heading level={1} size="3xl">
              Quiet parts, well joined
            </Heading>
            <Text size="lg" tone="muted">
              Every token and component, in light and dark, from a phone to a desktop.
            </Text>
            <Stack direction="row" gap="lg">
              <Switch
                label="Another theme"
                onChange={(isOn) => setTheme(isOn ? harbour : baseTheme)}
              />
              <Switch
                label="Right to left"
                onChange={(isOn) => (document.dir = isOn ? 'rtl' : 'ltr')}
              />
            </Stack>
          </Card>
          <Tokens />
          <Actions toasts={toasts} />
          <Content />
          <Forms toasts={toasts} />
          <States />
        </Page>
      </Shell>
      <ToastRegion toasts={toasts} label="Notifications" closeLabel="Dismiss" />
    </ThemeProvider>
  );
}
