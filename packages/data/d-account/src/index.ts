export {
  Address,
  CustomerName,
  Email,
  Password,
  type Customer,
  type SavedAddress,
} from '@shop/contract';
export { Account } from './account.ts';
export { Auth, type Credentials, type PasswordCredentials, type Registration } from './auth.ts';
export { isDemo } from './demo-customer.ts';
export { accountNotices, accountSections, requireSignIn } from './meeting-points.ts';
export { accountDataModule } from './module.ts';
export { RefreshTokenIn } from './shop-auth-provider.ts';
export { Tracking } from './tracking.ts';
