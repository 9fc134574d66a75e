import { Cubit, type StateObserver } from '@mortise/state';
import { sampleSteps } from './sample-steps.ts';

export interface Step {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly command: string;
  readonly isDone: boolean;
}

/** The steps and which of them are done, until the page is reloaded. */
export class Steps extends Cubit<readonly Step[]> {
  constructor(observer: StateObserver) {
    super(
      sampleSteps.map((step) => ({ ...step, isDone: false })),
      { observer },
    );
  }

  mark(id: string, isDone: boolean): void {
    this.emit(this.state.map((step) => (step.id === id ? { ...step, isDone } : step)));
  }
}
