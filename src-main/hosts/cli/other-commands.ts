import type { Command } from 'commander';
import { addBackupCommands } from './backup-commands';
import { addCampaignCommands } from './campaign-commands';
import { addImportCommands } from './import-commands';
import { addOperabilityCommands } from './operability-commands';
import { addReportCommands } from './report-commands';
import { addResponseCommands } from './response-commands';
import { addServeCommand } from './serve';
import { addSettingsCommands } from './settings-commands';
import { addSetupCommands } from './setup-commands';
import { addToolCommands } from './tool-commands';
import { addViewCommand } from './view-command';

/** In the order of the help. */
export function addOtherCommands(program: Command): void {
  addResponseCommands(program);
  addToolCommands(program);
  addCampaignCommands(program);
  addImportCommands(program);
  addSetupCommands(program);
  addSettingsCommands(program);
  addOperabilityCommands(program);
  addViewCommand(program);
  addReportCommands(program);
  addBackupCommands(program);
  addServeCommand(program);
}
