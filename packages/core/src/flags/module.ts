import { optional } from '../container/key.ts';
import { defineModule } from '../container/module.ts';
import type { Module } from '../container/module.ts';
import { singleton } from '../container/provider.ts';
import { CurrentScope } from '../container/scope.ts';
import { Logger } from '../logging/logger.ts';
import { FlagSource } from './flag-source.ts';
import { DeclaredFlags } from './flag.ts';
import { Flags } from './flags.ts';

/** Exports `Flags`. Remote values begin to load at start, which does not wait for them. */
export const flagsModule: Module<typeof Flags, never> = /* @__PURE__ */ (() =>
  defineModule({
    name: 'flags',
    providers: [
      singleton(
        Flags,
        [CurrentScope, optional(FlagSource), optional(Logger)],
        // Looked up, or a scope that adds a flag would get a second `Flags` that knows no user.
        (app, source, logger) => new Flags({ flags: app.get(DeclaredFlags), source, logger }),
      ),
    ],
    exports: [Flags],
    onStart: ({ get }) => void get(Flags),
  }))();
