export { describeFailure } from './describe-failure.ts';
export { messages as sharedMessages } from './messages.ts';
export { wordsModule } from './module.ts';
export { useWords } from './use-words.ts';
export { useAddressFields } from './use-address-fields.ts';
