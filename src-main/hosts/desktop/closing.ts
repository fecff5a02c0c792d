import { app, type BrowserWindow } from 'electron';
import { IPC } from './channels';

/** A page that hangs must not keep the application from ending. */
const LONGEST_WAIT_MS = 15_000;

/** False if the page refuses, because an edit could not be saved. */
function askPage({ webContents }: BrowserWindow): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(true), LONGEST_WAIT_MS);
    webContents.ipc.once(IPC.mayClose, (_, agrees) => {
      clearTimeout(timer);
      resolve(agrees !== false);
    });
    webContents.send(IPC.closing);
  });
}

/** Edits wait their turn in the page, so the window stays until the page has sent them all. */
export function saveBeforeClosing(window: BrowserWindow): void {
  let state: 'open' | 'asking' | 'saved' = 'open';
  // Holding the window back calls off the quit, which must then be asked for again.
  let isQuitting = false;
  const noteQuit = () => (isQuitting = true);
  app.on('before-quit', noteQuit);
  window.on('closed', () => app.off('before-quit', noteQuit));

  window.on('close', async (event) => {
    if (state === 'saved' || window.webContents.isCrashed() || window.webContents.isLoadingMainFrame()) return;
    event.preventDefault();
    if (state === 'asking') return;
    state = 'asking';
    state = (await askPage(window)) ? 'saved' : 'open';
    if (state === 'open') isQuitting = false;
    else if (isQuitting) app.quit();
    else if (!window.isDestroyed()) window.close();
  });
}
