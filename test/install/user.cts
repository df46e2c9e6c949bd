// A user's CommonJS module, compiled against the installed declarations.
import { InputError, modes } from 'modeshift';

// @ts-expect-error The declarations know the kinds of model, as the solver does.
modes({ kind: 'solid', units: { length: 'm', force: 'N' }, nodes: [] }).then(
  () => Promise.reject(new Error('A bad model was solved.')),
  (error) => (error instanceof InputError ? console.log('CommonJS works.') : Promise.reject(error)),
);
