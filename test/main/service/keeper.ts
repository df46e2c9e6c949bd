// A program with unsaved work, which runs until it is killed.
import { blankModel } from '../../../core/editing/blank';
import { Recovery } from '../../../main/service/recovery';

const recovery = new Recovery(process.argv[2]);
recovery.keep({ project: { model: blankModel(), studies: [], records: [] }, name: 'theirs', warnings: [] });
console.log('kept');
process.stdin.resume().on('end', () => recovery.close());
