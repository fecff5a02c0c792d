import { app, BrowserWindow } from 'electron';
import { Pool } from '../../jobs/pool';
import { userFolders } from '../../services/folders';
import { Session } from '../../services/session';
import { settingsSaved } from '../../services/settings-file';
import { IPC } from './channels';
import { answerRenderer } from './ipc';
import { enableCommands, installMenu } from './menu';
import { registerScheme, serveRenderer } from './origin';
import { utilitySpawner } from './utility-process';
import { createWindow, loadWindowState } from './window';

const folders = userFolders(app.getPath('documents'));
app.setPath('userData', folders.settings);

async function start(): Promise<void> {
  registerScheme();
  await app.whenReady();
  const session = new Session(folders, new Pool(utilitySpawner));
  const windowState = loadWindowState(folders.settings);
  const currentWindow = () => BrowserWindow.getAllWindows()[0] ?? createWindow(windowState);

  serveRenderer();
  answerRenderer(session);
  installMenu((command) => BrowserWindow.getAllWindows()[0]?.webContents.send(IPC.command, command));
  currentWindow();

  app.on('activate', currentWindow);
  app.on('second-instance', () => {
    const window = currentWindow();
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => {
    // On macOS the application stays in the Dock, which opens a new window.
    if (process.platform === 'darwin') enableCommands([]);
    else app.quit();
  });
  // The last edit may still be on its way to the disk.
  app.once('will-quit', (event) => {
    event.preventDefault();
    void Promise.all([session.close(), settingsSaved()]).finally(() => app.exit());
  });
}

if (app.requestSingleInstanceLock()) void start();
else app.quit();
