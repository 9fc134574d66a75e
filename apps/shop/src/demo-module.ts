import { contribute, defineModule, SessionOverrides, type Provider } from '@mortise/core';
import { accountDataModule, Auth, isDemo } from '@shop/d-account';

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

/** The demo customer's sessions get in-memory APIs in place of the real ones. */
export const demoModule = defineModule({
  name: 'demo',
  imports: [accountDataModule],
  contributes: [
    contribute(
      SessionOverrides,
      [Auth],
      (auth) => () => (isDemo(auth.user.peek()) ? loadDemoOverrides() : []),
    ),
  ],
});
