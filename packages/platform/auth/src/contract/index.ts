export type { ContractAccount, ContractCase, ContractOptions } from './options.ts';
export { createProviderContract } from './provider-contract.ts';
