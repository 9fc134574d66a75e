import { defineModule, ok } from '@mortise/core';
import { accountDataModule, Auth } from '@shop/d-account';
import { command, refuse, type Command } from '../shell/command.ts';
import { shellModule } from '../shell/module.ts';
import { Terminal } from '../shell/terminal.ts';

const signIn = (terminal: Terminal, auth: Auth): Command => ({
  summary: 'Sign in, and stay so on this computer',
  async run() {
    const email = await terminal.ask('Email:');
    const password = email && (await terminal.ask('Password:', { isSecret: true }));
    if (!email || !password) return refuse('Signing in takes an email address and a password.');
    return (await auth.signIn({ email, password })).map(() =>
      terminal.say(`Signed in as ${auth.user.peek()?.name}.`),
    );
  },
});

const signOut = (terminal: Terminal, auth: Auth): Command => ({
  summary: 'Sign out, and forget the session',
  async run() {
    await auth.signOut();
    return ok(terminal.say('Signed out.'));
  },
});

export const accountModule = defineModule({
  name: 'account',
  imports: [shellModule, accountDataModule],
  contributes: [
    command('sign-in', [Terminal, Auth], signIn),
    command('sign-out', [Terminal, Auth], signOut),
  ],
});
