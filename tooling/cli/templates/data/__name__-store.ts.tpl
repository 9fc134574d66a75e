import { Cubit, type StateObserver } from '@mortise/state';

/** A list that lasts as long as the session. A screen follows it with `useWatch`. */
export class __pascal__Store extends Cubit<readonly string[]> {
  constructor(observer: StateObserver) {
    super([], { observer });
  }

  add(item: string): void {
    this.emit([...this.state, item]);
  }
}
