import {
  Appearance,
  Button,
  Link,
  MoonIcon,
  Notice,
  Shell,
  SunIcon,
  ToastRegion,
  Toasts,
} from '@mortise/design-system';
import { Connectivity } from '@mortise/http';
import { useMessages } from '@mortise/i18n/react';
import { SlotView, useService, useWatch } from '@mortise/react';
import { Router, useNavigationItems } from '@mortise/router';
import { accountNotices } from '@shop/d-account';
import { homeRoute } from '@shop/f-catalog';
import type { ReactNode } from 'react';
import { messages } from './messages.ts';

export const brand = 'Kiln & Loom';

export function Frame({ children }: { readonly children: ReactNode }): ReactNode {
  const t = useMessages(messages);
  const { link } = useService(Router);
  const appearance = useService(Appearance);
  const isDark = useWatch(appearance.variant) === 'dark';
  const isOnline = useWatch(useService(Connectivity).isOnline);
  return (
    <>
      <Shell
        brand={
          <Link {...link(homeRoute.to())} variant="quiet">
            {brand}
          </Link>
        }
        items={useNavigationItems()}
        navigationLabel={t('navigation')}
        skipLabel={t('skip')}
        banner={
          <>
            {!isOnline && <Notice>{t('offline')}</Notice>}
            <SlotView slot={accountNotices} props={{}} />
          </>
        }
        actions={
          <Button
            variant="quiet"
            icon={isDark ? <SunIcon /> : <MoonIcon />}
            aria-label={t('toggleTheme')}
            onPress={() => appearance.toggle()}
          />
        }
      >
        {children}
      </Shell>
      <ToastRegion toasts={useService(Toasts)} label={t('notifications')} closeLabel={t('close')} />
    </>
  );
}
