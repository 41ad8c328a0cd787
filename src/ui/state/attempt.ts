import { InputError } from '../../model/problems.ts';
import { notify } from './notices.ts';

/** Does what the user asked for, and says why if it cannot. `failure` leads the message of a fault. */
export async function attempt(failure: string, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    const { message } = error as Error;
    notify({ tone: 'error', message: error instanceof InputError ? message : `${failure}: ${message}` });
  }
}
