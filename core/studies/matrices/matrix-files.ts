// Matrices as files: reading one, and writing those of a frame.
import * as z from 'zod';
import type { Message } from '../../presentation/message';
import { resultType, signature } from '../descriptor';

/** A file's bytes, or pasted text. */
export const matrixSourceSchema = z.object({
  name: z.string(),
  content: z.union([z.string(), z.instanceof(Uint8Array<ArrayBufferLike>)]),
});

export type MatrixSource = z.input<typeof matrixSourceSchema>;

export const DESCRIBE_MATRIX = signature({
  name: 'describeMatrix',
  needs: 'nothing',
  settings: matrixSourceSchema,
  result: resultType<{
    readonly size: number;
    readonly entries: number;
    readonly symmetric: boolean;
    readonly format: string;
    readonly warnings: Message[];
  }>(),
});

export const EXPORT_MATRICES = signature({
  name: 'exportMatrices',
  needs: 'model',
  settings: z.looseObject({}),
  result: resultType<{
    /** Matrix Market, and the DOF map as CSV. */
    readonly files: Record<'K.mtx' | 'M.mtx' | 'C.mtx' | 'dofs.csv', string>;
    readonly dofs: number;
    readonly warnings: Message[];
  }>(),
});
