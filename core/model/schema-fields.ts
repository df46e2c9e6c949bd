// The kinds of value that the model format is built from.
import * as z from 'zod';
import { DOFS } from './dofs';

export const id = z.union([z.string().min(1), z.number().transform(String)]);
export const number = z.number();
export const positive = number.positive();
export const nonNegative = number.nonnegative();
export const ratio = nonNegative.lt(1);
export const factor = nonNegative.optional();
export const dofs = z.array(z.enum(DOFS));
export const point = z.strictObject({ x: number.optional(), y: number.optional(), z: number.optional() });
