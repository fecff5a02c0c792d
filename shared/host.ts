import type { Command } from './commands';
import type { Envelope, Progress } from './contract';
import type { Reply } from './failure';
import type { CampaignEntry } from './run';

/** A file that the user picked or dropped. The id stands in for its path. */
export interface PickedFile {
  id: string;
  name: string;
}

/** All that differs between the desktop and a browser: how calls travel, and how files are picked and saved. */
export interface Host {
  call(envelope: Envelope, onProgress: (progress: Progress) => void): Promise<Reply<unknown>>;
  cancel(callId: string): void;
  pickRecords(): Promise<Reply<PickedFile[]>>;
  pickCampaign(): Promise<Reply<CampaignEntry | null>>;
  dropRecord(file: File): Promise<Reply<PickedFile>>;
  dropCampaign(file: File): Promise<Reply<CampaignEntry>>;
  /** Resolves to where the file went, or to null if the user backed out. */
  saveFile(name: string, base64: string): Promise<Reply<string | null>>;
  onCommand(listener: (command: Command) => void): void;
  enableCommands(commands: Command[]): void;
}

export const CAMPAIGN_EXTENSION = '.keelmark';
