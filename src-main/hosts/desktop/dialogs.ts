import { dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { CAMPAIGN_EXTENSION } from '#shared/host';
import { safeFileName } from '../../services/files';
import type { Folders } from '../../services/folders';
import { SettingsFile } from '../../services/settings-file';

const lastFoldersSchema = z.object({ records: z.string(), campaigns: z.string(), exports: z.string() });
type LastFolders = z.infer<typeof lastFoldersSchema>;

/** The system's file dialogs. Each opens where it was last used, which Electron does not see to. */
export class FileDialogs {
  private readonly last: SettingsFile<LastFolders>;

  constructor({ settings, campaigns }: Folders) {
    const documents = app.getPath('documents');
    this.last = new SettingsFile(join(settings, 'folders.json'), lastFoldersSchema, {
      records: documents,
      campaigns,
      exports: documents,
    });
  }

  async pickRecords(window: BrowserWindow): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: 'Import records',
      defaultPath: this.last.value.records,
      properties: ['openFile', 'multiSelections'],
    });
    this.remember('records', filePaths[0]);
    return filePaths;
  }

  async pickCampaign(window: BrowserWindow): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: 'Open a campaign',
      defaultPath: this.last.value.campaigns,
      filters: [{ name: 'Keelmark campaigns', extensions: [CAMPAIGN_EXTENSION.slice(1)] }],
      properties: ['openFile'],
    });
    return this.remember('campaigns', filePaths[0]);
  }

  async pickTarget(window: BrowserWindow, name: string): Promise<string | undefined> {
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(this.last.value.exports, `${safeFileName(name.slice(0, -extname(name).length))}.${extension}`),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return canceled ? undefined : this.remember('exports', filePath);
  }

  private remember(use: keyof LastFolders, path: string | undefined): string | undefined {
    if (path) void this.last.set({ ...this.last.value, [use]: dirname(path) });
    return path;
  }
}
