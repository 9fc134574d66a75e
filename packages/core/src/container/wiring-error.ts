/** One wiring mistake. The message names who is affected and how to fix it. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  /** The name of the module at fault, if one is. `mortise check` points at its manifest. */
  readonly module?: string | undefined;
}

/** Every wiring mistake that was found, at once. */
export class WiringError extends Error {
  override readonly name = 'WiringError';
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    const lines = faults.map(({ code, message }) => `${code}: ${message}`);
    if (faults.length > 1) lines.unshift(`${faults.length} wiring faults.`);
    super(lines.join('\n\n'));
    this.faults = faults;
  }
}
