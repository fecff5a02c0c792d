import { Lane } from './lane';
import type { SpawnWorker } from './protocol';

/** Two workers, each started on first use, so that zooming a trace never waits behind an import or a report. */
export class Pool {
  readonly heavy: Lane;
  readonly quick: Lane;

  constructor(spawn: (name: string) => SpawnWorker) {
    this.heavy = new Lane(spawn('Keelmark analysis'));
    this.quick = new Lane(spawn('Keelmark traces'));
  }

  close(): void {
    this.heavy.close();
    this.quick.close();
  }
}
