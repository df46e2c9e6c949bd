// A thread that runs kernels for its solver.
import { workerData } from 'node:worker_threads';
import { serveTasks, type ThreadSetup } from '../../core/kernels/task-board';

serveTasks(workerData as ThreadSetup);
