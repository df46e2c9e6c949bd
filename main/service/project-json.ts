// A project as JSON: the model's document, with `studies`, `records` and `screens` beside its fields when there are any.
import * as z from 'zod';
import { readModelJson, writeModelJson } from '../../core/formats/model-json';
import { parseFields } from '../../core/model/field-problems';
import { InputError } from '../../core/model/problems';
import type { StoredProject } from '../../db/project';

const entry = { name: z.string(), kind: z.string(), settings: z.json().default(null) };
const attachments = z.object({
  studies: z.array(z.strictObject(entry)).default([]),
  records: z.array(z.strictObject({ ...entry, fileName: z.string(), base64: z.string() })).default([]),
  screens: z.record(z.string(), z.record(z.string(), z.json())).optional(),
});

export function readProjectJson(bytes: Uint8Array): StoredProject {
  const json = readModelJson(bytes);
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    return { document: json, studies: [], records: [] };
  }
  const { studies, records, screens, ...document } = json as Record<string, unknown>;
  const data = parseFields(attachments, { studies, records, screens });
  for (const [list, entries] of Object.entries({ studies: data.studies, records: data.records }))
    if (new Set(entries.map(({ name }) => name)).size < entries.length)
      throw new InputError({ code: 'files.repeatedName', list });
  return {
    document,
    studies: data.studies,
    screens: data.screens,
    records: data.records.map(({ base64, ...record }) => {
      const decoded = Buffer.from(base64, 'base64');
      if (decoded.toString('base64') !== base64) throw new InputError({ code: 'files.notBase64', name: record.name });
      return { ...record, bytes: new Uint8Array(decoded) };
    }),
  };
}

export function writeProjectJson({ document, studies, records, screens }: StoredProject): string {
  const encoded = records.map(({ bytes, ...record }) => ({ ...record, base64: Buffer.from(bytes).toString('base64') }));
  return writeModelJson({
    ...(document as object),
    studies: studies.length ? studies : undefined,
    records: records.length ? encoded : undefined,
    screens,
  });
}
