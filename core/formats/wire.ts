// Messages between the interface and its host: JSON, followed by the raw bytes of each typed array in it.
// Layout: a 32-bit length, that much JSON, then the arrays. NaN and ±Infinity survive; undefined fields are dropped.

const ARRAYS = { Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array, Float32Array, Float64Array };
const ARRAY_NAMES = Object.keys(ARRAYS) as (keyof typeof ARRAYS)[];
const MARK = '$wire';

type StandIn = ['number', string] | ['object', [string, unknown][]] | [keyof typeof ARRAYS, number, number];

export function encodeMessage(message: object): Uint8Array<ArrayBuffer> {
  const arrays: Uint8Array[] = [];
  let arrayBytes = 0;
  // Only what holds a stand-in is copied. A replacer would keep JSON.stringify off its fast path for a whole model.
  function plain(value: unknown): unknown {
    if (typeof value === 'number') return Number.isFinite(value) ? value : { [MARK]: ['number', String(value)] };
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) {
      const entries = value.map(plain);
      return entries.some((entry, at) => entry !== value[at]) ? entries : value;
    }
    if (ArrayBuffer.isView(value)) {
      const name = ARRAY_NAMES.find((candidate) => value instanceof ARRAYS[candidate]) ?? 'Uint8Array';
      arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      return { [MARK]: [name, arrayBytes, (arrayBytes += value.byteLength)] };
    }
    if (MARK in value) return { [MARK]: ['object', plain(Object.entries(value))] };
    const fields = value as Record<string, unknown>;
    let copy: typeof fields | undefined;
    for (const key in fields) {
      const field = fields[key];
      const written = plain(field);
      if (written !== field) (copy ??= { ...fields })[key] = written;
    }
    return copy ?? value;
  }
  const json = new TextEncoder().encode(JSON.stringify(plain(message)));
  const bytes = new Uint8Array(4 + json.length + arrayBytes);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  let offset = 4;
  for (const part of [json, ...arrays]) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

export function decodeMessage(bytes: Uint8Array): unknown {
  const start = 4 + new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength).getUint32(0, true);
  const json = new TextDecoder().decode(bytes.subarray(4, start));
  const restore = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    const fields = value as Record<string, unknown>;
    const standIn = fields[MARK] as StandIn | undefined;
    if (!standIn) {
      for (const key of Object.keys(fields)) if (typeof fields[key] === 'object') fields[key] = restore(fields[key]);
      return value;
    }
    if (standIn[0] === 'number') return Number(standIn[1]);
    if (standIn[0] === 'object') return Object.fromEntries(restore(standIn[1]) as [string, unknown][]);
    // The copy aligns the array, and frees the message.
    return new ARRAYS[standIn[0]](new Uint8Array(bytes.subarray(start + standIn[1], start + standIn[2])).buffer);
  };
  return json.includes(MARK) ? restore(JSON.parse(json)) : JSON.parse(json);
}
