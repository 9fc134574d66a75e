export { devtoolsModule } from './module.ts';
export { DevtoolsSwitches, type DevtoolsSwitch } from './switches.ts';
