import { defineTheme } from '@mortise/design-system/theme';

/** Sea blue and slate, with square corners and no serifs. */
export const harbour = defineTheme({
  light: {
    ground: '#f1f6f9',
    surface: '#ffffff',
    sunken: '#e2ecf2',
    ink: '#14232d',
    inkMuted: '#4b606e',
    line: '#d0dee7',
    lineStrong: '#6b8291',
    accent: '#1f5f7a',
    accentStrong: '#164a60',
    accentSoft: '#dcedf5',
    onAccent: '#ffffff',
  },
  dark: {
    ground: '#0e171d',
    surface: '#15222b',
    sunken: '#1c2d38',
    ink: '#e6f0f5',
    inkMuted: '#9fb4c1',
    line: '#283c49',
    lineStrong: '#6b8291',
    accent: '#8cc7de',
    accentStrong: '#b1dbeb',
    accentSoft: '#193746',
    onAccent: '#0a1c25',
  },
  font: { display: 'var(--m-font-body)' },
  heading: { weight: '700' },
  button: { radius: 'var(--m-radius-sm)' },
  badge: { radius: 'var(--m-radius-sm)' },
  card: { radius: 'var(--m-radius-sm)' },
});
