// Which settings of each kind of saved study name a part or hold an amount. See carry-over.ts.
import * as z from 'zod';
import { carriedParameter, type Carrier, type NamedList } from '../editing/carry-over';
import type { Json } from '../model/project';
import { amountQuantity, parameterSchema } from '../parameters/parameters';

type Settings = Readonly<Record<string, unknown>>;
type Carry = (value: unknown, carrier: Carrier, settings: Settings) => unknown;

/** A file may hold anything, and what cannot be read is kept as it is. */
const readable =
  <Value>(schema: z.ZodType<Value>, carry: (value: Value, carrier: Carrier, settings: Settings) => unknown): Carry =>
  (value, ...rest) => {
    const read = schema.safeParse(value);
    return read.success ? carry(read.data, ...rest) : value;
  };

const each = (carry: Carry): Carry =>
  readable(z.array(z.unknown()), (list, ...rest) => list.map((entry) => carry(entry, ...rest)));
const fields = (carries: Readonly<Record<string, Carry>>): Carry =>
  readable(z.record(z.string(), z.unknown()), (settings, carrier) => {
    const carried = Object.entries(carries)
      .filter(([key]) => key in settings)
      .map(([key, carry]) => [key, carry(settings[key], carrier, settings)]);
    return { ...settings, ...Object.fromEntries(carried) };
  });

const name = (list: NamedList): Carry => readable(z.string(), (id, carrier) => carrier.id(list, id));
const coefficient = readable(z.number(), (c, { before, amount }, { vary }) =>
  amount(c, amountQuantity(before, 'dashpot', Array.isArray(vary) ? vary : [])),
);
const parameters = each(readable(parameterSchema, carriedParameter));
const sliders = fields({ parameters });
const parts = fields({ nodes: each(name('nodes')), members: each(name('members')) });
const loadCase = fields({ case: name('loadCases') });

const KINDS = new Map(
  Object.entries({
    sweep: fields({ parameters, variants: each(sliders) }),
    target: sliders,
    avoid: sliders,
    map: sliders,
    'response-sweep': sliders,
    removal: parts,
    history: parts,
    'spectrum-analysis': parts,
    statics: loadCase,
    buckling: loadCase,
    damper: fields({
      vary: each(name('links')),
      watch: fields({ node: name('nodes') }),
      from: coefficient,
      to: coefficient,
    }),
  }),
);

export const carriedSettings = (kind: string, settings: Json, carrier: Carrier): Json =>
  (KINDS.get(kind)?.(settings, carrier, {}) ?? settings) as Json;
