import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export interface Folders {
  settings: string;
  campaigns: string;
}

/** Where Electron keeps an application's data, so that the desktop and browser mode share their settings. */
function applicationData(): string {
  if (process.platform === 'win32') return process.env.APPDATA ?? join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME ?? join(homedir(), '.config');
}

export const userFolders = (documents = join(homedir(), 'Documents')): Folders => ({
  settings: resolve(process.env.KEELMARK_SETTINGS ?? join(applicationData(), 'Keelmark')),
  campaigns: resolve(process.env.KEELMARK_CAMPAIGNS ?? join(documents, 'Keelmark')),
});
