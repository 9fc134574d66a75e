import { defineModule, singleton } from '@mortise/core';
import { TerminalConfig } from '../config.ts';
import { Terminal } from './terminal.ts';

export const shellModule = defineModule({
  name: 'shell',
  requires: [TerminalConfig],
  providers: [singleton(Terminal, [])],
  exports: [Terminal],
});
