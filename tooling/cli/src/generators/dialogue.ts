import { confirm, isCancel, select, text } from '@clack/prompts';
import { UserError } from '../user-error.ts';
import { applyPlan, type ApplyOptions } from './apply-plan.ts';
import type { Plan } from './plan.ts';
import { listed } from './references.ts';

/** Asks on a terminal. For a script it asks nothing, and says which argument is missing. */
export class Dialogue {
  readonly #canAsk: boolean;
  readonly #isDryRun: boolean;

  constructor(flags: { readonly yes?: boolean; readonly 'dry-run'?: boolean }) {
    this.#canAsk = !flags.yes && process.stdin.isTTY && process.stdout.isTTY;
    this.#isDryRun = flags['dry-run'] ?? false;
  }

  async ask(message: string, example: string, check?: (answer: string) => void): Promise<string> {
    if (!this.#canAsk)
      throw new UserError(`${message} Give it as an argument, such as ${example}.`);
    const validate = (answer = ''): string | undefined => {
      try {
        check?.(answer);
        return answer ? undefined : `Type one, such as ${example}.`;
      } catch (error) {
        if (error instanceof UserError) return error.message;
        throw error;
      }
    };
    return answered<string>(await text({ message, placeholder: example, validate }));
  }

  async choose<T>(
    message: string,
    choices: readonly T[],
    advice: string,
    labelOf: (choice: T) => string = String,
  ): Promise<T> {
    const labels = choices.map((choice) => labelOf(choice));
    if (!this.#canAsk) throw new UserError(listed(message, labels, advice));
    const options = labels.map((label, value) => ({ label, value }));
    return choices[answered<number>(await select({ message, options }))]!;
  }

  /** Shows a plan, and carries it out unless this is a dry run. */
  async carryOut(plan: Plan, whenDone: string, options?: ApplyOptions): Promise<void> {
    for (const { path, before, after } of plan.changes)
      console.log(`  ${before ? (after ? 'edit  ' : 'delete') : 'create'}  ${path}`);
    if (this.#isDryRun) return console.log('\nThis was a dry run. Nothing was changed.');
    if (
      this.#canAsk &&
      plan.changes.length > 0 &&
      !answered<boolean>(await confirm({ message: 'Go ahead?' }))
    )
      cancel();
    console.log(options?.install === false ? '' : '\nWriting and installing…');
    const left = await applyPlan(plan, options);
    if (left.length > 0)
      console.log(
        listed('These were not in the plan, so they stay:', left, 'Move or delete them.'),
      );
    console.log(whenDone);
  }
}

function answered<T>(answer: T | symbol): T {
  return isCancel(answer) ? cancel() : (answer as T);
}

function cancel(): never {
  throw new UserError('Cancelled. Nothing was changed.');
}
