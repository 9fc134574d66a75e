export { stepsDataModule } from './module.ts';
export { Steps, type Step } from './steps.ts';
