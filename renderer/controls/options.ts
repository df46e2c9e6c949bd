export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

/** A value alone is its own label. */
export type Options<Value> = readonly (Value | Option<Value>)[];

export const labelled = <Value extends string | number>(options: Options<Value>): Option<Value>[] =>
  options.map((option) => (typeof option === 'object' ? option : { value: option, label: String(option) }));
