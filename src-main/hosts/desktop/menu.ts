import { app, Menu, shell, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, MANUAL_KEY, type Command } from '#shared/commands';
import { APP_VERSION } from '#shared/version';
import type { Log } from '../../services/log';
import { showManual } from './manual-window';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

export function installMenu(send: (command: Command) => void, log: Log): void {
  const isMac = process.platform === 'darwin';
  const items = (...commands: Command[]): MenuItemConstructorOptions[] =>
    commands.map((id) => ({ id, ...COMMANDS[id], click: () => send(id) }));
  app.setAboutPanelOptions({ applicationName: 'Keelmark', applicationVersion: APP_VERSION });
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        ...items('newCampaign', 'openCampaign', 'closeCampaign'),
        SEPARATOR,
        ...items('importRecords', 'importFolder', 'showSheet'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        ...items('showRuns', 'showParticulars', 'showReport', 'showCompare', 'showTools', 'showInstruments'),
        SEPARATOR,
        ...items('previousRun', 'nextRun'),
        SEPARATOR,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        // Plus needs Shift on many keyboards.
        { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    {
      label: '&Help',
      role: 'help',
      submenu: [
        { id: 'manual', label: 'Keelmark Manual', accelerator: MANUAL_KEY, click: () => showManual() },
        { id: 'licences', label: 'Third-Party Licences', click: () => showManual('licences.html') },
        { id: 'log', label: 'Show Log File', click: () => shell.showItemInFolder(log.path) },
        ...(isMac ? [] : [SEPARATOR, { role: 'about' } as const]),
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

export function enableCommands(enabled: unknown[]): void {
  for (const id of Object.keys(COMMANDS)) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(id);
    if (item) item.enabled = enabled.includes(id);
  }
}
