import { Worker } from 'node:worker_threads';
import type { SpawnWorker } from './protocol';

export const threadSpawner =
  (script: string): SpawnWorker =>
  ({ onMessage, onExit }) => {
    const thread = new Worker(script);
    thread.on('message', onMessage);
    thread.on('exit', onExit);
    // An exit always follows, and fails the job.
    thread.on('error', (error: Error) => console.error(`The analysis thread failed: ${error.message}`));
    return { post: (message) => thread.postMessage(message), kill: () => void thread.terminate() };
  };
