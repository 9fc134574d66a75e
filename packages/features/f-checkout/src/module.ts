import {
  Analytics,
  contribute,
  coreModule,
  defineModule,
  RedactedKeys,
  scoped,
} from '@mortise/core';
import { translations } from '@mortise/i18n';
import { routerModule, screen } from '@mortise/router';
import { stateModule, StateObserver, UserStorage, userStorageModule } from '@mortise/state';
import { accountDataModule } from '@shop/d-account';
import { Cart, cartDataModule } from '@shop/d-cart';
import { catalogDataModule, ChosenCurrency } from '@shop/d-catalog';
import { Orders, ordersDataModule } from '@shop/d-orders';
import { storesDataModule } from '@shop/d-stores';
import { wordsModule } from '@shop/words';
import { Checkout } from './checkout.ts';
import { Draft } from './draft.ts';
import { browsingRequested, cartRequested, orderSelected } from './intents.ts';
import { messages } from './messages.ts';
import { PaymentMethods } from './payment/payment-method.ts';
import { checkoutRoute } from './routes.ts';
import { Till } from './till.ts';

export const checkoutModule = defineModule({
  name: 'f-checkout',
  imports: [
    coreModule,
    routerModule,
    stateModule,
    userStorageModule,
    wordsModule,
    accountDataModule,
    cartDataModule,
    catalogDataModule,
    ordersDataModule,
    storesDataModule,
  ],
  requires: [PaymentMethods],
  providers: [
    scoped(Draft, [UserStorage]),
    scoped(Till, [Orders, Cart, ChosenCurrency, Draft, Analytics]),
    scoped(Checkout, [Till, Cart, Draft, Analytics, StateObserver]),
  ],
  contributes: [
    translations(messages),
    // The Bloc's events and states are traced whole, and a delivery holds an address.
    contribute(RedactedKeys, 'address'),
    screen(checkoutRoute, () => import('./checkout-screen.tsx'), { owns: [Checkout] }),
  ],
  intents: [orderSelected, cartRequested, browsingRequested],
});
