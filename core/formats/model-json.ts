import { parse as parseLeniently, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import { decodeText } from './text';

/** Python and others write NaN and Infinity bare. Read as 1e999, they reach the checks, which name the field. */
const STRING_OR_NON_FINITE = /"(?:[^"\\\n]|\\.)*"|-?\b(?:NaN|Infinity)\b/g;

function parseWithPlaces(text: string): unknown {
  const errors: ParseError[] = [];
  const finite = text.replace(STRING_OR_NON_FINITE, (match) => (match.startsWith('"') ? match : '1e999'));
  const document: unknown = parseLeniently(finite, errors, { allowTrailingComma: true });
  if (errors.length === 0) return document;
  const lines = finite.slice(0, errors[0].offset).split('\n');
  const cause = printParseErrorCode(errors[0].error)
    .replace(/(?<!^)[A-Z]/g, ' $&')
    .toLowerCase();
  throw new InputError(
    `Not valid JSON at line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${cause}.`,
  );
}

/** The document in a JSON file, not yet checked as a model. Comments and trailing commas are allowed. */
export function readModelJson(bytes: Uint8Array): unknown {
  if (bytes.length > LIMITS.modelFileBytes) {
    throw new InputError(`The file is larger than ${LIMITS.modelFileBytes / 2 ** 20} MiB, the limit for a model.`);
  }
  const text = decodeText(bytes);
  if (text.trim() === '')
    throw new InputError('The file is empty. A model is a JSON object with "kind", "units" and "nodes".');
  try {
    return JSON.parse(text);
  } catch {
    try {
      return parseWithPlaces(text);
    } catch (error) {
      throw error instanceof RangeError ? new InputError('Not a model: its brackets nest too deeply.') : error;
    }
  }
}

/** JSON with one list entry to a line, which reads and compares well. */
export function writeModelJson(document: object): string {
  const fields = Object.entries(document)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const lines = Array.isArray(value) ? value.map((entry) => `    ${JSON.stringify(entry)}`) : [];
      return `  ${JSON.stringify(name)}: ${lines.length ? `[\n${lines.join(',\n')}\n  ]` : JSON.stringify(value)}`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}
