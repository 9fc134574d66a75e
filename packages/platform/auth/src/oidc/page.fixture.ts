export { ok } from '@mortise/core';
export { start } from '../page.fixture.ts';
export { createOidcProvider } from './index.ts';
