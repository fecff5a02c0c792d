import { InputError } from '#shared/failure';
import { period, significant } from '#shared/format';
import { MEAN_GAMMA, seaSchema, type SeaSettings } from '#shared/tools/sea';
import type { WindSettings } from '#shared/tools/settings';
import { isSerious, namedWarnings, warning } from '#shared/warnings';
import { windSea } from '../../analysis/planning/growth';
import { seaFrom, seaOf, type Sea } from '../../analysis/synthesis/sea';
import type { CampaignFile } from '../../store/campaign-file';
import { getRun } from '../../store/runs';
import { analyseRun } from '../analysing';
import { channelOf, openCampaign, type Subject } from '../subject';
import { subjectOf } from '../windows';
import { readingFrom, type Work } from '../work';

/** @param channelId null for the run's only channel, or its first wave channel */
export async function measuredSea(subject: Subject, channelId: number | null, work: Work): Promise<Sea> {
  const { run, campaign } = subject;
  const title = campaign ? `run ${run.number}` : run.name;
  const channel =
    channelId === null
      ? run.channels.find(({ role }) => role === 'wave' || run.channels.length === 1)
      : channelOf(run, channelId);
  if (!channel) throw new InputError(`There is no wave channel in ${title}. Choose the channel to use.`);
  const input = { channel, settings: run.settings.spectrum };
  const spectrum = await work.pool.heavy.run('measuredSpectrum', input, readingFrom(campaign, work));
  const sea = seaFrom(
    'measured',
    spectrum,
    `Spectrum of ${channel.name} in ${run.simulated ? 'simulated ' : ''}${title}`,
  );
  const [{ result }] = await analyseRun(subject, work, [channel]);
  sea.warnings.push(...namedWarnings(channel.name, result.warnings.filter(isSerious)));
  if (run.speedKn) {
    const message = `Run ${run.number} was made at ${run.speedKn} kn. If its probe moved with the ship, this is the spectrum as met, not that of the sea.`;
    sea.warnings.push(warning('encounter', message));
  }
  if (campaign?.particulars.kind === 'model-test' && !run.scaling)
    sea.warnings.push(warning('scale', "The campaign has no scale, so the model's waves are taken as full scale."));
  return sea;
}

/** A measured sea is one of the campaign's runs, taken to full scale. */
export async function seaFor(settings: SeaSettings, file: CampaignFile | null, work: Work): Promise<Sea> {
  const { kind, runId, channelId } = settings;
  if (kind !== 'measured' || runId === null || !file) return seaOf(settings);
  const run = file.read((database) => getRun(database, runId));
  return measuredSea(await subjectOf(openCampaign(file), run, { fullScale: true }, work), channelId, work);
}

/** A growing sea is sharply peaked, and a fully developed one is not. */
export function seaOfWind(wind: WindSettings): SeaSettings {
  const { hm0, tp, limitedBy } = windSea(wind);
  const [hsM, tpS] = [Number(significant(hm0)), Number(period(tp))];
  const kind = limitedBy === 'fully-developed' ? 'bretschneider' : 'jonswap';
  const { data } = seaSchema.safeParse({ kind, hsM, tpS, gamma: MEAN_GAMMA });
  if (!data) throw new InputError(`A sea of ${hsM} m and ${tpS} s is not a real one, and cannot be synthesised.`);
  return data;
}
