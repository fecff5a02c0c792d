import type { Progress } from '#shared/contract';
import { CancelledError, FailureError } from '#shared/failure';
import type { Chunk, FromWorker, SpawnWorker, WorkerHandle } from './protocol';
import type { JobInput, JobName, JobOutput } from './worker/table';

export interface JobOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Where the job gets stored samples. */
  fetchChunk?: (samplesSha256: string, position: number) => Uint8Array | null;
  /** Where the job leaves samples that it has read. */
  onChunk?: (chunk: Chunk) => void;
}

interface Job extends JobOptions {
  name: JobName;
  input: unknown;
  resolve: (output: unknown) => void;
  reject: (error: unknown) => void;
}

const WORKER_DIED =
  'The analysis process stopped before it had finished, perhaps for lack of memory. Nothing was changed. Try again.';

/** One worker and the jobs that wait for it. If the worker dies or its job is cancelled, the next job starts a new one. */
export class Lane {
  private worker?: WorkerHandle;
  private running?: Job;
  private waiting: Job[] = [];
  private closed = false;

  constructor(private readonly spawn: SpawnWorker) {}

  run<Name extends JobName>(name: Name, input: JobInput<Name>, options: JobOptions = {}): Promise<JobOutput<Name>> {
    const { signal } = options;
    if (signal?.aborted || this.closed) return Promise.reject(new CancelledError());
    let cancel: () => void;
    const output = new Promise((resolve, reject) => {
      const job = { ...options, name, input, resolve, reject };
      cancel = () => this.abandon(job, new CancelledError());
      signal?.addEventListener('abort', cancel);
      this.waiting.push(job);
      this.startNext();
    });
    return output.finally(() => signal?.removeEventListener('abort', cancel)) as Promise<JobOutput<Name>>;
  }

  close(): void {
    this.closed = true;
    for (const job of [...this.waiting, this.running]) if (job) this.abandon(job, new CancelledError());
    this.stopWorker();
  }

  private startNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    this.worker ??= this.startWorker();
    this.worker.post({ type: 'job', name: this.running.name, input: this.running.input });
  }

  private startWorker(): WorkerHandle {
    // A worker that has been replaced may still be heard from.
    const worker: WorkerHandle = this.spawn({
      onMessage: (message) => {
        if (worker === this.worker && this.running) this.receive(this.running, message);
      },
      onExit: () => {
        if (worker !== this.worker) return;
        this.worker = undefined;
        if (this.running) this.abandon(this.running, new FailureError({ kind: 'fault', message: WORKER_DIED }));
      },
    });
    return worker;
  }

  private stopWorker(): void {
    this.worker?.kill();
    this.worker = undefined;
  }

  private receive(job: Job, message: FromWorker): void {
    try {
      switch (message.type) {
        case 'progress':
          return job.onProgress?.(message.progress);
        case 'fetch':
          return this.worker?.post({
            type: 'answer',
            bytes: job.fetchChunk?.(message.samplesSha256, message.position) ?? null,
          });
        case 'deliver':
          job.onChunk?.(message.chunk);
          return this.worker?.post({ type: 'answer', bytes: null });
        case 'done':
          if (message.reply.ok) job.resolve(message.reply.value);
          else job.reject(new FailureError(message.reply.failure));
          this.running = undefined;
          return this.startNext();
      }
    } catch (error) {
      this.abandon(job, error);
    }
  }

  /** A running job is stopped by ending its worker: that works even in the middle of a long loop. */
  private abandon(job: Job, error: unknown): void {
    job.reject(error);
    this.waiting = this.waiting.filter((other) => other !== job);
    if (job !== this.running) return;
    this.stopWorker();
    this.running = undefined;
    this.startNext();
  }
}
