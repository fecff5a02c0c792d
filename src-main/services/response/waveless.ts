import { motionsAmong, usualProbe } from '#shared/response/conditions';
import { isResponse } from '#shared/roles';
import { allChannels, unwindowed } from '#shared/shown-run';
import type { WavelessRun } from '../../views/response/regular-view';
import { compute, slotOf } from '../computing';
import type { Subject } from '../subject';
import { tellingMotions } from '../useful-window';
import type { Work } from '../work';
import { channelDoubts } from './channel-doubts';
import { harmonicsOf, withoutFrozen } from './regular';

/** The harmonics of a regular run that has no wave, as a tracker's own file. Null for any other, or without a steady part. */
export async function measureWaveless(subject: Subject, work: Work): Promise<WavelessRun | null> {
  const { run, campaign } = subject;
  const all = allChannels(run);
  const { waveChannelId, calibrationRunId } = run.settings.response;
  if (usualProbe(all) || (waveChannelId ?? calibrationRunId) !== null) return null;
  const [lead] = [...tellingMotions(all), ...motionsAmong(all)];
  const responses = all.filter(({ role }) => isResponse(role));
  const input = {
    wave: unwindowed(lead, run),
    channels: responses.map((channel) => unwindowed(channel, run)),
    motionIds: motionsAmong(responses).map(({ id }) => id),
    steady: run.windows.model ?? run.settings.response.steady,
    ...{ link: null, paddleId: null, probes: [] },
  };
  const fitted = await compute(campaign, { name: 'regularRun', input, slot: slotOf(run) }, work);
  const shown = run.channels.filter((channel) => responses.includes(channel));
  if (typeof fitted === 'string' || shown.length === 0) return null;
  const channels: WavelessRun['channels'] = [];
  for (const channel of shown) {
    const found = await withoutFrozen(
      fitted.channels[responses.indexOf(channel)],
      subject,
      [channel],
      fitted.steady,
      work,
    );
    const { harmonics, warnings } = harmonicsOf(found, channel);
    channels.push({
      channel,
      found,
      harmonics,
      doubts: [...warnings, ...(await channelDoubts(subject, channel, work))],
    });
  }
  return { steady: fitted.steady, channels };
}
