import type { Command } from './commands';
import type { Envelope, Progress } from './contract';
import type { Reply } from './failure';
import type { CampaignEntry } from './run';

/** A file that the user picked or dropped. The id stands in for its path. */
export interface PickedFile {
  id: string;
  name: string;
}

/** A file or folder that the user chose for a service to write. `place` is only for telling the user where that is. */
export interface PickedTarget {
  id: string;
  place: string;
}

/** All that differs between the desktop and a browser: how calls travel, and how files are picked and saved. */
export interface Host {
  call(envelope: Envelope, onProgress: (progress: Progress) => void): Promise<Reply<unknown>>;
  cancel(callId: string): void;
  pickRecords(): Promise<Reply<PickedFile[]>>;
  /** The records in a folder and in its subfolders. Like `pickRecords`, it gives none if the user backed out. */
  pickRecordFolder(): Promise<Reply<PickedFile[]>>;
  pickCampaign(): Promise<Reply<CampaignEntry | null>>;
  /** A folder among the files stands for the records in it. */
  dropRecords(files: File[]): Promise<Reply<PickedFile[]>>;
  dropCampaign(file: File): Promise<Reply<CampaignEntry>>;
  /** Resolves to where the file went, or to null if the user backed out. */
  saveFile(name: string, base64: string): Promise<Reply<string | null>>;
  /** For an export that is too large to pass through the page. `name` is the suggested file name. */
  pickTarget(name: string): Promise<Reply<PickedTarget | null>>;
  /** For an export of many files. Browser mode, which has no dialog for it, makes a folder called `name`. */
  pickTargetFolder(name: string): Promise<Reply<PickedTarget | null>>;
  /** Called with each campaign that the user opens from outside, as by a double click. */
  onLaunch(listener: (campaign: Reply<CampaignEntry>) => void): void;
  /** The listener gives null if no edit is waiting, and else a promise of whether all were saved. */
  onClosing(listener: () => Promise<boolean> | null): void;
  showManual(): void;
  /** Notes a fault of the page in the log file. */
  logFault(text: string): void;
  onCommand(listener: (command: Command) => void): void;
  enableCommands(commands: Command[]): void;
}

/** What the preload gives the page. A reply comes as JSON, since the bridge would copy a trace number by number. */
export interface DesktopBridge extends Omit<Host, 'call'> {
  call(...given: Parameters<Host['call']>): Promise<string>;
}

export const CAMPAIGN_EXTENSION = '.keelmark';
