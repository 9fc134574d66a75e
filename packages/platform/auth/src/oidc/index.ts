export {
  createOidcProvider,
  type OidcCredentials,
  type OidcProviderOptions,
  type OidcUser,
} from './oidc-provider.ts';
