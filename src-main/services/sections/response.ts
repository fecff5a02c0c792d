import {
  RESPONSE_RUN_SECTIONS,
  SECTIONS_OF_KIND,
  type RESPONSE_CAMPAIGN_SECTIONS,
  type ResponseSection,
} from '#shared/response/sections';
import { isResponse } from '#shared/roles';
import type { Run } from '#shared/run';
import type { ShownChannel } from '#shared/shown-run';
import type { View } from '#shared/view';
import type { Warning } from '#shared/warnings';
import { calibrationsView, calibrationView } from '../../views/response/calibration-view';
import { conditionView } from '../../views/response/campaign-transfer-view';
import { decaysView, decayView } from '../../views/response/decay-view';
import { predictionView } from '../../views/response/prediction-view';
import { reflectionView } from '../../views/response/reflection-view';
import { regularView, wavelessView } from '../../views/response/regular-view';
import { transferView } from '../../views/response/transfer-view';
import { calibrate } from '../response/calibration';
import { campaignCurves } from '../response/campaign';
import { conditionsOf, frameOf, responseSettingsOf, withoutFoundWindows } from '../response/conditions';
import { measureDecay } from '../response/decay';
import { measureTransfers } from '../response/irregular';
import { predictResponse } from '../response/prediction';
import { hasProbeLine } from '../response/probes';
import { measureReflection } from '../response/reflection';
import { measureRegular } from '../response/regular';
import { measureWaveless } from '../response/waveless';
import type { Subject } from '../subject';
import { subjectOf } from '../windows';
import type { Work } from '../work';
import type { CampaignMakers, CampaignViewRequest, RunMakers, RunViewRequest } from './types';

const suits = (section: ResponseSection, { kind }: Run) => kind !== null && SECTIONS_OF_KIND[kind].includes(section);

/** Gives no view for another kind of run, and a view of one warning where the analysis cannot be made. */
const maker =
  (section: ResponseSection, make: (request: RunViewRequest, work: Work) => Promise<View | Warning>) =>
  async (request: RunViewRequest, work: Work): Promise<View[]> => {
    if (!suits(section, request.run) || request.run.channels.length === 0) return [];
    const made = await make(request, work);
    const title = RESPONSE_RUN_SECTIONS[section].label;
    return ['code' in made ? { title, says: 'Not computed.', warnings: [made], parts: [] } : made];
  };

/** Every channel is measured, so that a figure does not depend on which are shown. Other probes and the wavemaker show only on their own. */
function withAsked<Measured extends { channels: { channel: ShownChannel }[] }>(
  measured: Measured,
  { channels }: RunViewRequest,
): Measured {
  const asked = measured.channels.filter(({ channel }) => channels.some(({ id }) => id === channel.id));
  const responses = asked.filter(({ channel }) => isResponse(channel.role));
  return { ...measured, channels: responses.length ? responses : asked };
}

const reflectionMaker = maker('reflection', async (request, work) => {
  const measured = await measureReflection(request, work);
  return 'code' in measured ? measured : reflectionView(measured, request.options);
});

export const RESPONSE_RUN_MAKERS: RunMakers<typeof RESPONSE_RUN_SECTIONS> = {
  calibration: maker('calibration', async (request, work) =>
    calibrationView(await calibrate(request, request.channels, work), responseSettingsOf(request), request.options),
  ),
  transfer: maker('transfer', async (request, work) => {
    const measured = await measureTransfers(request, work);
    if ('code' in measured) return measured;
    return transferView(withAsked(measured, request), frameOf(request, request.options), request.run.settings.response);
  }),
  prediction: maker('prediction', async (request, work) => {
    const measured = await measureTransfers(request, work);
    const predicted =
      'code' in measured ? measured : await predictResponse(withAsked(measured, request), request, work);
    return 'code' in predicted ? predicted : predictionView(predicted, frameOf(request, request.options));
  }),
  regular: maker('regular', async (request, work) => {
    const waveless = await measureWaveless(request, work);
    if (waveless) return wavelessView(withAsked(waveless, request));
    const measured = await measureRegular(request, work);
    return 'code' in measured ? measured : regularView(withAsked(measured, request), conditionsOf(request));
  }),
  reflection: async (request, work) => (hasProbeLine(request) ? reflectionMaker(request, work) : []),
  decay: maker('decay', async (request, work) => decayView(await measureDecay(withoutFoundWindows(request), work))),
};

async function eachRun<T>(
  section: ResponseSection,
  request: CampaignViewRequest,
  work: Work,
  measure: (subject: Subject) => Promise<T>,
) {
  const results: T[] = [];
  for (const run of request.runs.filter((one) => suits(section, one) && one.channels.length > 0))
    results.push(await measure(await subjectOf(request.campaign, run, request.options, work)));
  return results;
}

export const RESPONSE_CAMPAIGN_MAKERS: CampaignMakers<typeof RESPONSE_CAMPAIGN_SECTIONS> = {
  calibrations: async (request, work) => {
    const all = await eachRun('calibration', request, work, (subject) =>
      calibrate(subject, subject.run.channels, work),
    );
    return all.length ? [calibrationsView(all, request.campaign.settings.response, request.options)] : [];
  },
  transferFunctions: async (request, work) =>
    (await campaignCurves(request, work)).map((condition) =>
      conditionView(condition, request.campaign.settings.response.withPhases),
    ),
  decays: async (request, work) => {
    const all = await eachRun('decay', request, work, (subject) => measureDecay(withoutFoundWindows(subject), work));
    const loadingName = (run: Run) => request.campaign.loadings.find(({ id }) => id === run.loadingId)?.name ?? '';
    return all.length ? [decaysView(all, loadingName)] : [];
  },
};
