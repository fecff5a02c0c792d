import { utilityProcess } from 'electron';
import type { SpawnWorker } from '../../jobs/protocol';
import { BUNDLE } from '../bundle';

export const utilitySpawner =
  (serviceName: string): SpawnWorker =>
  ({ onMessage, onExit }) => {
    const child = utilityProcess.fork(BUNDLE.worker, [], { serviceName, stdio: 'inherit' });
    child.on('message', onMessage);
    child.on('exit', onExit);
    return {
      post: (message) => child.postMessage(message),
      // A process that has not started yet cannot be killed.
      kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
    };
  };
