import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme, screen } from 'electron';
import { z } from 'zod';
import { DARK, LIGHT } from '#shared/charts/style';
import { SettingsFile } from '../../services/settings-file';
import { BUNDLE } from '../bundle';
import { saveBeforeClosing } from './closing';
import { APP_URL } from './origin';

const boundsSchema = z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() });
const stateSchema = z.object({ bounds: boundsSchema.nullable(), maximised: z.boolean() });
export type WindowState = SettingsFile<z.infer<typeof stateSchema>>;

const FIRST_SIZE = { width: 1440, height: 900 };
const CRASH_LOOP_MS = 10_000;
const LEAST_VISIBLE = 80;

export const loadWindowState = (folder: string): WindowState =>
  new SettingsFile(join(folder, 'window.json'), stateSchema, { bounds: null, maximised: false });

/** The remembered place, unless the screen that it was on has gone. */
function startingBounds({ value: { bounds } }: WindowState) {
  const isReachable =
    bounds &&
    screen.getAllDisplays().some(({ workArea }) => {
      const across = Math.min(bounds.x + bounds.width, workArea.x + workArea.width) - Math.max(bounds.x, workArea.x);
      return (
        across >= LEAST_VISIBLE &&
        bounds.y > workArea.y - LEAST_VISIBLE &&
        bounds.y < workArea.y + workArea.height - LEAST_VISIBLE
      );
    });
  if (isReachable) return bounds;
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  return { width: Math.min(FIRST_SIZE.width, width), height: Math.min(FIRST_SIZE.height, height) };
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

export function createWindow(state: WindowState): BrowserWindow {
  const window = new BrowserWindow({
    ...startingBounds(state),
    minWidth: 1024,
    minHeight: 600,
    title: 'Keelmark',
    backgroundColor: (nativeTheme.shouldUseDarkColors ? DARK : LIGHT).paper,
    webPreferences: {
      preload: BUNDLE.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // For Chromium's PDF viewer.
      plugins: true,
    },
  });
  if (state.value.maximised) window.maximize();
  window.on('close', () => void state.set({ bounds: window.getNormalBounds(), maximised: window.isMaximized() }));
  saveBeforeClosing(window);
  let crashedAt = 0;
  window.webContents.on('render-process-gone', () => {
    // Twice in a row, reloading would only go round in circles.
    if (Date.now() - crashedAt < CRASH_LOOP_MS)
      dialog.showErrorBox('Keelmark', 'The window keeps stopping. Start Keelmark again; your campaigns are saved.');
    else window.reload();
    crashedAt = Date.now();
  });
  void window.loadURL(APP_URL);
  return window;
}
