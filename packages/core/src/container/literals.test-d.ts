import { bootable, collection, contribute, defineModule, singleton, token } from '../index.ts';

const Mode = token('Mode').of<'demo' | 'real'>();
const Settings = token('Settings').of<{ mode: 'demo' | 'real' }>();
const Sinks = collection('Sinks').of<{ level: 'info' | 'error' }>();

// A factory with no parameters keeps the literals that it returns.
singleton(Mode, [], () => 'demo');
singleton(Settings, [], () => ({ mode: 'demo' }));
bootable(Settings, [], async () => ({ mode: 'demo' }));
contribute(Sinks, [Mode], () => ({ level: 'info' }));
// @ts-expect-error: not a mode
singleton(Mode, [], () => 'other');

// A list may open with a spread, and is still checked.
const shared = [singleton(Mode, [], () => 'demo')];
const sinks = [contribute(Sinks, { level: 'info' })];
const keys = [Mode];
defineModule({
  name: 'spread',
  providers: [...shared, singleton(Settings, [Mode], (mode) => ({ mode }))],
  exports: [...keys, Settings],
  contributes: [...sinks, contribute(Sinks, [Mode], () => ({ level: 'error' }))],
});
defineModule({
  name: 'unseen',
  // @ts-expect-error: nothing provides Settings
  contributes: [...sinks, contribute(Sinks, [Settings], () => ({ level: 'error' }))],
});
