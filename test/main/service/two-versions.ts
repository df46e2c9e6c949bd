import { modelSchema } from '../../../core/model/schema';
import { sampleProject } from '../../fixtures/sample-project';

/** A project before and after an edit, large enough that writing it takes a while. */
export const versions = [1, 2].map((version) => ({
  model: modelSchema.parse({ ...sampleProject.document, title: `Version ${version}` }),
  studies: [],
  screens: { statics: { case: `Case ${version}` } },
  records: [{ ...sampleProject.records[0], bytes: new Uint8Array(version * 500_000).fill(version) }],
}));
