import { AuthHooks } from '@mortise/auth';
import { contribute, defineModule } from '@mortise/core';
import { designSystemModule, Toasts } from '@mortise/design-system';
import { I18n, translations } from '@mortise/i18n';
import { routerModule } from '@mortise/router';
import { FailureHandlers } from '@mortise/state';
import { describeFailure, sharedMessages, wordsModule } from '@shop/words';
import { messages } from './messages.ts';

/** The frame's words, and a toast for each failed command that no screen explains by itself. */
export const shellModule = defineModule({
  name: 'shell',
  imports: [designSystemModule, routerModule, wordsModule],
  contributes: [
    translations(messages),
    contribute(AuthHooks, [Toasts], (toasts) => ({ signedOut: () => toasts.clear() })),
    contribute(FailureHandlers, [Toasts, I18n], (toasts, i18n) => (failure) => {
      const t = i18n.loaded(sharedMessages);
      toasts.show({ tone: 'danger', message: t ? describeFailure(t, failure) : failure.message });
    }),
  ],
  onStart: ({ get }) => get(I18n).load(messages),
});
