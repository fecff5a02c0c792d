/** The IPC channels between main and the preload. */
export const IPC = {
  call: 'call',
  cancel: 'cancel',
  progress: 'progress',
  pickRecords: 'pick-records',
  pickCampaign: 'pick-campaign',
  dropRecord: 'drop-record',
  dropCampaign: 'drop-campaign',
  saveFile: 'save-file',
  command: 'command',
  enableCommands: 'enable-commands',
} as const;
