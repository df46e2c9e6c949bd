// Model, drawing and matrix files.

export const FILES = {
  'files.repeatedName': (): string => 'has two entries of the same name. Rename one.',
  'files.notBase64': ({ name }: { name: string }): string => `Record "${name}" is not valid base64.`,
};
