import { signal, type ReadonlySignal } from '@preact/signals-core';

/** A passing message, already in the reader's language. */
export interface Toast {
  readonly message: string;
  readonly tone?: 'neutral' | 'positive' | 'danger';
  /** One follow-up, such as "Undo". Pressing it also closes the toast. */
  readonly action?: { readonly label: string; readonly onPress: () => void };
  /** Six seconds by default. A toast with an action or the `danger` tone stays until it is closed. */
  readonly durationMs?: number;
}

/** A toast in the queue. */
export interface QueuedToast extends Toast {
  readonly id: number;
  readonly close: () => void;
}

/** The queue that a `ToastRegion` shows. */
export class Toasts {
  readonly #queue = signal<readonly QueuedToast[]>([]);
  #nextId = 0;

  /** Oldest first. */
  readonly queue: ReadonlySignal<readonly QueuedToast[]> = this.#queue;

  /** Adds a toast, in place of any with the same message and no action. Returns what closes it. */
  show(toast: Toast): () => void {
    const id = this.#nextId++;
    const close = (): void => {
      this.#queue.value = this.#queue.peek().filter((other) => other.id !== id);
    };
    const others = this.#queue
      .peek()
      .filter((other) => other.action || other.message !== toast.message);
    this.#queue.value = [...others, { ...toast, id, close }];
    return close;
  }

  /** Closes them all: at sign-out, say. */
  clear(): void {
    this.#queue.value = [];
  }
}
