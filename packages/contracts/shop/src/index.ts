export {
  confirmEmail,
  Customer,
  CustomerName,
  Email,
  finishPasswordReset,
  getSignInHints,
  Password,
  register,
  resendCode,
  SignInHints,
  startPasswordReset,
} from './account.ts';
export { Address } from './address.ts';
export {
  addToCart,
  applyDiscount,
  Cart,
  CartLine,
  createCart,
  Discount,
  getAccountCart,
  getCart,
  mergeCart,
  removeDiscount,
  setCartLine,
} from './cart.ts';
export {
  Category,
  getProduct,
  listCategories,
  listProducts,
  Product,
  ProductPage,
  ProductQuery,
  ProductSort,
  ProductSummary,
} from './catalog.ts';
export { Fulfilment, getQuote, Payment, placeOrder, Quote, sampleCardTokens } from './checkout.ts';
export { addFavorite, listFavorites, removeFavorite } from './favorites.ts';
export { getHealth } from './health.ts';
export { Currency, Money } from './money.ts';
export { canCancel, nextStatus, OrderStatus, statusSteps } from './order-status.ts';
export {
  Bill,
  cancelOrder,
  getOrder,
  listOrders,
  Order,
  OrderChange,
  OrderLine,
  OrderPage,
} from './orders.ts';
export { Problem, ProblemCode, Shortage } from './problem.ts';
export { listStores, Store } from './stores.ts';
export {
  addAddress,
  changeAddress,
  deleteAddress,
  getProfile,
  listAddresses,
  SavedAddress,
  updateProfile,
} from './profile.ts';
export { refreshSession, SessionGrant, signIn, signOut } from './session.ts';
