import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Progress } from '#shared/contract';
import type { DesktopBridge } from '#shared/host';
import { IPC } from './channels';

/** Only a real File has a path, so the page cannot make one up. Electron had File.path before it had webUtils. */
function pathOf(file: File): string {
  if (!(file instanceof File)) return '';
  return webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path;
}

const watchers = new Map<string, (progress: Progress) => void>();
ipcRenderer.on(IPC.progress, (_, callId: string, progress: Progress) => watchers.get(callId)?.(progress));

let finishEdits = async () => true;
ipcRenderer.on(IPC.closing, async () => ipcRenderer.send(IPC.mayClose, await finishEdits()));

const host: DesktopBridge = {
  call: (envelope, onProgress) => {
    watchers.set(envelope.callId, onProgress);
    return ipcRenderer.invoke(IPC.call, envelope).finally(() => watchers.delete(envelope.callId));
  },
  cancel: (callId) => void ipcRenderer.invoke(IPC.cancel, callId),
  pickRecords: () => ipcRenderer.invoke(IPC.pickRecords),
  pickRecordFolder: () => ipcRenderer.invoke(IPC.pickRecordFolder),
  pickCampaign: () => ipcRenderer.invoke(IPC.pickCampaign),
  dropRecords: (files) => ipcRenderer.invoke(IPC.dropRecords, Array.from(files, pathOf)),
  dropCampaign: (file) => ipcRenderer.invoke(IPC.dropCampaign, pathOf(file)),
  saveFile: (name, base64) => ipcRenderer.invoke(IPC.saveFile, name, base64),
  pickTarget: (name) => ipcRenderer.invoke(IPC.pickTarget, name),
  pickTargetFolder: () => ipcRenderer.invoke(IPC.pickTargetFolder),
  onLaunch: (listener) => {
    const take = () => void ipcRenderer.invoke(IPC.takeLaunch).then((reply) => reply && listener(reply));
    ipcRenderer.on(IPC.launched, take);
    take();
  },
  onClosing: (listener) => void (finishEdits = async () => listener() ?? true),
  showManual: () => void ipcRenderer.invoke(IPC.showManual),
  logFault: (text) => void ipcRenderer.invoke(IPC.logFault, text),
  onCommand: (listener) => void ipcRenderer.on(IPC.command, (_, command) => listener(command)),
  enableCommands: (commands) => void ipcRenderer.invoke(IPC.enableCommands, commands),
};

contextBridge.exposeInMainWorld('keelmarkDesktop', host);
