export { browsingRequested, cartRequested, orderSelected } from './intents.ts';
export { checkoutModule } from './module.ts';
export { cardSimulator } from './payment/card-simulator.ts';
export { payOnHandover } from './payment/pay-on-handover.ts';
export { PaymentMethods, type PaymentMethod } from './payment/payment-method.ts';
export { checkoutRoute } from './routes.ts';
