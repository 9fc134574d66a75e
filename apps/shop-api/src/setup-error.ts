/** A reason not to start that the person at the terminal can mend. It prints as one line. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}
