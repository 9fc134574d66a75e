import { request, slot } from '@mortise/core';

/** Asks a guest to sign in, and answers whether they did. By then the session is a new one. */
export const requireSignIn = request('account.requireSignIn').of<{ reason: string }, boolean>();

/** Notices and dialogs about the account, on every page. */
export const accountNotices = slot('account.notices').of();

/** Further cards on a customer's account page. */
export const accountSections = slot('account.sections').of();
