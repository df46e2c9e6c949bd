// A project as JSON: the model's document, with `studies` and `records` beside its fields when there are any.
import * as z from 'zod';
import { readModelJson, writeModelJson } from '../../core/formats/model-json';
import { faultWhenRefused, parseFields } from '../../core/model/field-problems';
import { InputError } from '../../core/model/problems';
import type { StoredProject } from '../../db/project';

const entry = { name: z.string(), kind: z.string(), settings: z.json().default(null) };
const named = <Entry extends { name: string }>(schema: z.ZodType<Entry>): z.ZodType<Entry[]> =>
  z
    .array(schema)
    .refine(
      (list) => new Set(list.map(({ name }) => name)).size === list.length,
      faultWhenRefused({ code: 'files.repeatedName' }),
    )
    .default([]);
const attachments = z.object({
  studies: named(z.strictObject(entry)),
  records: named(z.strictObject({ ...entry, fileName: z.string(), base64: z.string() })),
});

export function readProjectJson(bytes: Uint8Array): StoredProject {
  const json = readModelJson(bytes);
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    return { document: json, studies: [], records: [] };
  }
  const { studies, records, ...document } = json as Record<string, unknown>;
  const data = parseFields(attachments, { studies, records });
  return {
    document,
    studies: data.studies,
    records: data.records.map(({ base64, ...record }) => {
      const decoded = Buffer.from(base64, 'base64');
      if (decoded.toString('base64') !== base64) throw new InputError({ code: 'files.notBase64', name: record.name });
      return { ...record, bytes: new Uint8Array(decoded) };
    }),
  };
}

export function writeProjectJson({ document, studies, records }: StoredProject): string {
  const encoded = records.map(({ bytes, ...record }) => ({ ...record, base64: Buffer.from(bytes).toString('base64') }));
  return writeModelJson({
    ...(document as object),
    studies: studies.length ? studies : undefined,
    records: records.length ? encoded : undefined,
  });
}
