import { contribute, coreModule, defineModule, Logger, SessionOverrides } from '@mortise/core';
import type { Provider } from '@mortise/core';
import { designSystemModule, Toasts } from '@mortise/design-system';
import { I18n } from '@mortise/i18n';
import { accountDataModule, Auth, isDemo } from '@shop/d-account';
import { wordsModule } from '@shop/words';
import { messages } from './messages.ts';

async function loadDemoOverrides(): Promise<Provider[]> {
  const packages = await Promise.all([
    import('@shop/d-account/demo'),
    import('@shop/d-cart/demo'),
    import('@shop/d-catalog/demo'),
    import('@shop/d-favorites/demo'),
    import('@shop/d-orders/demo'),
    import('@shop/d-stores/demo'),
  ]);
  return packages.flatMap<Provider>(({ demoOverrides }) => demoOverrides);
}

function overridesFor(auth: Auth, toasts: Toasts, i18n: I18n, logger: Logger) {
  const isWanted = (): boolean => isDemo(auth.user.peek());

  /** Without its APIs the demo customer cannot stay, so the session opens for a guest instead. */
  async function giveUp(error: unknown): Promise<Provider[]> {
    logger.error('Demo mode could not be loaded.', { error });
    const t = await i18n.load(messages);
    toasts.show({ tone: 'danger', message: t('demoFailed') });
    // Not awaited: it waits for the next session, which waits for this one.
    if (isWanted()) void auth.signOut();
    return [];
  }

  return () => (isWanted() ? loadDemoOverrides().catch(giveUp) : []);
}

/** The demo customer's sessions get in-memory APIs in place of the real ones. */
export const demoModule = defineModule({
  name: 'demo',
  imports: [coreModule, designSystemModule, wordsModule, accountDataModule],
  contributes: [contribute(SessionOverrides, [Auth, Toasts, I18n, Logger], overridesFor)],
});
