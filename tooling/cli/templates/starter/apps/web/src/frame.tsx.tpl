import { Appearance, Button, Link, MoonIcon, Shell, SunIcon } from '@mortise/design-system';
import { useService, useWatch } from '@mortise/react';
import { Router, useNavigationItems } from '@mortise/router';
import { checklistRoute } from '@__scope__/f-checklist';
import type { ReactNode } from 'react';

export const brand = '__title__';

export function Frame({ children }: { readonly children: ReactNode }) {
  const { link } = useService(Router);
  return (
    <Shell
      brand={
        <Link variant="quiet" {...link(checklistRoute.to())}>
          {brand}
        </Link>
      }
      items={useNavigationItems()}
      actions={<ThemeButton />}
      navigationLabel="Main"
      skipLabel="Skip to content"
    >
      {children}
    </Shell>
  );
}

function ThemeButton() {
  const appearance = useService(Appearance);
  const isDark = useWatch(appearance.variant) === 'dark';
  return (
    <Button
      variant="quiet"
      icon={isDark ? <SunIcon /> : <MoonIcon />}
      aria-label={isDark ? 'Use the light theme' : 'Use the dark theme'}
      onPress={() => appearance.toggle()}
    />
  );
}
