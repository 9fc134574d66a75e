import { contribute, defineModule } from '@mortise/core';
import { designSystemModule, Toasts } from '@mortise/design-system';
import { FailureHandlers } from '@mortise/state';

/** Shows a toast for each failed command that no screen explains by itself. */
export const failureToastsModule = defineModule({
  name: 'failure-toasts',
  imports: [designSystemModule],
  contributes: [
    contribute(FailureHandlers, [Toasts], (toasts) => ({ message }) => {
      toasts.show({ tone: 'danger', message });
    }),
  ],
});
