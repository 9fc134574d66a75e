/** A mistake that the user can mend. The command prints its message, with no stack, and exits 1. */
export class UserError extends Error {}
