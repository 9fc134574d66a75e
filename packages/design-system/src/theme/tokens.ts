type Group<Name extends string> = Readonly<Record<Name, string>>;

/** The colours of one variant. `inkMuted` becomes `--m-color-ink-muted`. */
export type Palette = Group<
  | 'ground'
  | 'surface'
  | 'sunken'
  | 'ink'
  | 'inkMuted'
  | 'line'
  | 'lineStrong'
  | 'accent'
  | 'accentStrong'
  | 'accentSoft'
  | 'onAccent'
  | 'positive'
  | 'positiveSoft'
  | 'warning'
  | 'warningSoft'
  | 'danger'
  | 'dangerSoft'
  | 'shadow'
  | 'scrim'
>;

/** A step of the space scale, from 0.25rem to 4.5rem in the base theme. */
export type Space = '2xs' | 'xs' | 'sm' | 'md' | 'lg' | 'xl' | '2xl' | '3xl';

/** A step of the type scale. */
export type TextSize = 'xs' | 'sm' | 'md' | 'lg' | 'xl' | '2xl' | '3xl';

/** What a message or a badge means; it picks the colours. */
export type Tone = 'neutral' | 'accent' | 'positive' | 'warning' | 'danger';

/**
 * Every token, as CSS values. `space.md` becomes `--m-space-md`, and `button.radius` becomes
 * `--m-button-radius`. A value that refers to a `--m-color-…` token follows the mode.
 */
export interface Theme {
  readonly light: Palette;
  readonly dark: Palette;
  readonly gradient: Group<'hero' | 'tile'>;
  readonly font: Group<'body' | 'display'>;
  readonly text: Group<TextSize>;
  readonly space: Group<Space>;
  readonly radius: Group<'sm' | 'md' | 'lg' | 'full'>;
  readonly shadow: Group<'raised' | 'overlay'>;
  readonly motion: Group<'fast' | 'slow' | 'ease'>;

  // The parts of single components.
  readonly heading: Group<'weight' | 'tracking'>;
  readonly button: Group<'radius' | 'height' | 'weight'>;
  readonly field: Group<'radius' | 'height' | 'background'>;
  readonly card: Group<'radius' | 'background' | 'border'>;
  readonly badge: Group<'radius'>;
  readonly dialog: Group<'radius' | 'width'>;
  readonly page: Group<'width' | 'narrowWidth'>;
  readonly shell: Group<'background' | 'barHeight' | 'railWidth' | 'sidebarWidth'>;
}

/** Which variant shows. `system` follows the device, with no script. */
export type ThemeMode = 'light' | 'dark' | 'system';
