// Errors as they cross between processes.
import { InputError } from '../../core/model/problems';
import type { Failure } from './contract';

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { message: error.message, problems: error.problems };
  return { message: error instanceof Error ? error.message : String(error) };
}

export const fromFailure = ({ message, problems }: Failure): Error =>
  problems ? new InputError(message, problems) : new Error(message);
