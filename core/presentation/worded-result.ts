// Scripts and JSON get each warning as a sentence.
import { worded, type Message } from './message';

type Leaf = string | number | boolean | null | undefined | ArrayBufferView;

export type Worded<Result> = Result extends Leaf
  ? Result
  : { [Key in keyof Result]: Key extends 'warnings' ? string[] : Worded<Result[Key]> };

/** A copy with the `warnings` at every depth in words. */
export function withWordedWarnings<Result>(result: Result): Worded<Result> {
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
    if (Array.isArray(value)) return typeof value[0] === 'number' ? value : value.map(copy);
    return Object.fromEntries(
      Object.entries(value).map(([key, field]) => [
        key,
        key === 'warnings' ? (field as Message[])?.map(worded) : copy(field),
      ]),
    );
  };
  return copy(result) as Worded<Result>;
}
