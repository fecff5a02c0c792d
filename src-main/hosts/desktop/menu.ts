import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type Command } from '#shared/commands';
import { APP_VERSION } from '#shared/version';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

export function installMenu(send: (command: Command) => void): void {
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
        ...items('importRecords', 'showSheet'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        ...items('showRuns', 'showParticulars', 'showReport'),
        SEPARATOR,
        ...items('previousRun', 'nextRun'),
        SEPARATOR,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
      ],
    },
    isMac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

export function enableCommands(enabled: unknown[]): void {
  for (const id of Object.keys(COMMANDS)) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(id);
    if (item) item.enabled = enabled.includes(id);
  }
}
