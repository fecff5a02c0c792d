/** What the menu offers. The renderer carries each out, so buttons and menu share one path. */
export const COMMANDS = {
  newCampaign: { label: 'New Campaign…', accelerator: 'CmdOrCtrl+N' },
  openCampaign: { label: 'Open Campaign…', accelerator: 'CmdOrCtrl+O' },
  closeCampaign: { label: 'Close Campaign', accelerator: 'CmdOrCtrl+Shift+W' },
  importRecords: { label: 'Import Records…', accelerator: 'CmdOrCtrl+I' },
  importFolder: { label: 'Import Folder…', accelerator: 'CmdOrCtrl+Shift+O' },
  showSheet: { label: 'Result Sheet', accelerator: 'CmdOrCtrl+P' },
  showRuns: { label: 'Runs', accelerator: 'CmdOrCtrl+1' },
  showParticulars: { label: 'Particulars', accelerator: 'CmdOrCtrl+2' },
  showReport: { label: 'Report', accelerator: 'CmdOrCtrl+3' },
  showCompare: { label: 'Overview', accelerator: 'CmdOrCtrl+4' },
  showTools: { label: 'Tools', accelerator: 'CmdOrCtrl+5' },
  showInstruments: { label: 'Instruments', accelerator: 'CmdOrCtrl+6' },
  previousRun: { label: 'Previous Run', accelerator: 'CmdOrCtrl+[' },
  nextRun: { label: 'Next Run', accelerator: 'CmdOrCtrl+]' },
} as const;

export type Command = keyof typeof COMMANDS;

/** The manual is the host's own affair, so that it opens whatever state the page is in. */
export const MANUAL_KEY = 'F1';
