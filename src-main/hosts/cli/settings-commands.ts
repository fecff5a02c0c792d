import { resolve } from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import { conditioningSteps, NO_CONDITIONING } from '#shared/conditioning';
import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import { scalingOf } from '#shared/scaling';
import { templateOf } from '#shared/settings-template';
import { configureRun, copySettings } from '../../services/configuring';
import { exportRun } from '../../services/exporting-runs';
import { openCampaign, storedRun } from '../../services/subject';
import { subjectOf } from '../../services/windows';
import { updateCampaignSettings } from '../../store/campaign-settings';
import { getRun } from '../../store/runs';
import { campaignCommand, numberArgument, repeated, type JsonFlag } from './options';
import { print, printable, printWarnings } from './output';
import { checkDerivable, conditioningOf, withConditioningFlags, type ConditioningFlags } from './conditioning-flags';
import { withCampaign } from './work';

const runId = numberArgument(z.int().positive());

interface ConditionFlags extends ConditioningFlags, JsonFlag {
  run: number;
  channel?: string[];
  copyTo?: number[];
  makeDefault?: boolean;
  clear?: boolean;
}

function condition(path: string, flags: ConditionFlags, command: Command): Promise<void> {
  return withCampaign(path, 'write', async (file) => {
    const { run, warnings } = await file.write((database) => {
      const before = getRun(database, flags.run);
      const named = (name: string) => {
        const channel = before.channels.find((other) => other.name.toLowerCase() === name.toLowerCase());
        if (!channel) throw new InputError(`Run ${before.number} has no channel ${quoted(name)}.`);
        return channel;
      };
      const conditioning = { ...before.settings.conditioning };
      const chosen = flags.channel?.map(named) ?? before.channels;
      for (const { id } of chosen) {
        conditioning[id] = conditioningOf(flags, command, flags.clear ? undefined : conditioning[id]);
      }
      checkDerivable(
        flags,
        chosen.map((channel) => ({ ...channel, unit: conditioning[channel.id].unit ?? channel.unit })),
      );
      const after = configureRun(database, before.id, { ...before.settings, conditioning });
      if (flags.makeDefault) updateCampaignSettings(database, { defaults: templateOf(after) });
      return { run: after, warnings: copySettings(database, after.id, flags.copyTo ?? []) };
    });
    const channels = run.channels.map(({ id, name, unit }) => ({
      name,
      conditioning: conditioningSteps(run.settings.conditioning[id] ?? NO_CONDITIONING, unit),
    }));
    print(flags.json, { channels, warnings }, () =>
      channels.map(({ name, conditioning }) => printable(`${name}: ${conditioning.join('; ') || 'none'}`)).join('\n'),
    );
    printWarnings(`run ${run.number}`, warnings);
  });
}

function csv(
  path: string,
  flags: JsonFlag & { run: number; record?: string; cycles?: string; fullScale?: boolean },
  command: Command,
): Promise<void> {
  if (!flags.record && !flags.cycles) command.error('error: give --record, --cycles or both.');
  return withCampaign(path, 'read', async (file, work) => {
    const campaign = openCampaign(file);
    if (flags.fullScale && !scalingOf(campaign.particulars)) throw new InputError(`${file.path} has no model scale.`);
    const subject = await subjectOf(campaign, storedRun(campaign, flags.run), { fullScale: flags.fullScale }, work);
    if (subject.run.channelCount === 0) throw new InputError(`Run ${subject.run.number} has no record yet.`);
    const written: string[] = [];
    for (const content of ['record', 'cycles'] as const) {
      const target = flags[content];
      if (!target) continue;
      await exportRun(subject, content, resolve(target), work);
      written.push(resolve(target));
    }
    print(flags.json, { written }, () => written.map((target) => printable(`Wrote ${target}`)).join('\n'));
  });
}

export function addSettingsCommands(program: Command): void {
  withConditioningFlags(campaignCommand(program, 'condition', "change a run's saved conditioning, and print it"))
    .requiredOption('--run <id>', 'by the id that list prints', runId)
    .option('--channel <name>', 'only this channel; repeatable', repeated(String))
    .option('--clear', 'start from no conditioning')
    .option('--copy-to <id>', 'then copy its settings to this run; repeatable', repeated(runId))
    .option('--make-default', 'and make them those that new runs start with')
    .action(condition);
  campaignCommand(program, 'csv', "write a run's conditioned record or its cycles")
    .requiredOption('--run <id>', 'by the id that list prints', runId)
    .option('--record <file.csv>', 'the conditioned samples inside the window')
    .option('--cycles <file.csv>', 'every cycle of every channel')
    .option('--full-scale', 'at full scale')
    .action(csv);
}
