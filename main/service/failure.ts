// Errors as they cross between processes.
import { InputError } from '../../core/model/problems';
import type { Failure } from './contract';

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { message: error.message, reason: error.reason, problems: error.problems };
  return { message: error instanceof Error ? error.message : String(error) };
}

export const fromFailure = ({ message, reason, problems }: Failure): Error =>
  reason ? new InputError(reason, problems) : new Error(message);
