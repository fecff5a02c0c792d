import { shallowReactive } from 'vue';
import type { Progress } from '#shared/contract';
import { toFailure, type Failure } from '#shared/failure';
import type { CallOptions } from '../host/host';

export interface Task {
  running: boolean;
  progress: Progress | null;
  failure: Failure | null;
  /** Replaces the work that is under way. Resolves to undefined if it fails, or is cancelled or replaced. */
  run<T>(work: (options: CallOptions) => Promise<T>): Promise<T | undefined>;
  cancel(): void;
}

/** Heavy work as a view sees it: its progress, its failure, and a way to cancel. */
export function createTask(): Task {
  let current: AbortController | undefined;
  const task: Task = shallowReactive({
    running: false,
    progress: null,
    failure: null,
    cancel: () => current?.abort(),
    async run<T>(work: (options: CallOptions) => Promise<T>) {
      current?.abort();
      const own = (current = new AbortController());
      const update = (state: Partial<Task>) => own === current && Object.assign(task, state);
      update({ running: true, progress: null, failure: null });
      try {
        const value = await work({ signal: own.signal, onProgress: (progress) => update({ progress }) });
        return own === current ? value : undefined;
      } catch (error) {
        update({ failure: toFailure(error) });
        return undefined;
      } finally {
        update({ running: false, progress: null });
      }
    },
  });
  return task;
}
