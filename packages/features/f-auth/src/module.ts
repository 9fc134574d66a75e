import { AuthHooks } from '@mortise/auth';
import { contribute, defineModule, handle, singleton } from '@mortise/core';
import { translations } from '@mortise/i18n';
import { fill } from '@mortise/react';
import { routerModule, screen } from '@mortise/router';
import { stateModule, StateObserver } from '@mortise/state';
import { accountDataModule, accountNotices, Auth, requireSignIn } from '@shop/d-account';
import { wordsModule } from '@shop/words';
import { demoLeft, signedIn } from './intents.ts';
import { messages } from './messages.ts';
import { signInRoute } from './routes.ts';
import { SignInFlow } from './sign-in-flow.ts';
import { SignInPrompt } from './sign-in-prompt.ts';

export const signInModule = defineModule({
  name: 'f-auth',
  imports: [routerModule, stateModule, wordsModule, accountDataModule],
  providers: [singleton(SignInFlow, [Auth, StateObserver]), singleton(SignInPrompt, [Auth])],
  contributes: [
    translations(messages),
    screen(signInRoute, () => import('./sign-in-screen.tsx')),
    fill(accountNotices, () => import('./notices.tsx')),
    handle(requireSignIn, [SignInPrompt], ({ reason }, prompt) => prompt.ask(reason)),
    // The hook runs once the new session is open, which is where the asker will carry on.
    contribute(AuthHooks, [SignInPrompt], (prompt) => ({ signedIn: () => prompt.close(true) })),
  ],
  intents: [signedIn, demoLeft],
});
