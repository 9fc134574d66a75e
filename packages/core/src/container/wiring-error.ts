/** One wiring mistake. The message names who is affected and how to fix it. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  /** The name of the module at fault, if one is. `mortise check` points at its manifest. */
  readonly module?: string | undefined;
  /** What the fault is about, for tools. It tells apart the faults of one code in one module. */
  readonly subject?:
    | {
        /** The service, collection, port, export, intent, module, route, flag or message at fault. */
        readonly name: string;
        /** The second thing that is involved, if there is one, such as the missing dependency. */
        readonly needs?: string | undefined;
        /** True if the fault is to be mended in the `overrides` list. */
        readonly isOverride?: boolean | undefined;
      }
    | undefined;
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
