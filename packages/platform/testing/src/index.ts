export { recordStates } from './record-states.ts';
export { startModule, type StartModuleOptions, type TestModule } from './start-module.ts';
