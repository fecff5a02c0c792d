import { application } from './application.js';

export const OPTIONS = { paper: 'A4', frequencyAxis: 'rad/s' };

/** An empty campaign behind the contract, with files imported as a folder of them would be. */
export async function trial(particulars) {
  const app = application();
  const { id: campaignId } = await app.call('campaign.create', { name: 'Trial' });
  const call = (method, request) => app.call(method, { campaignId, ...request });
  if (particulars) await call('particulars.update', { changes: particulars });
  let files = 0;
  async function add(content, changes) {
    const fileIds = [app.session.grant(app.folder.file(`run ${++files}.csv`, content)).id];
    const [outcome] = await call('records.import', { fileIds, options: {} });
    if (outcome.outcome !== 'imported') throw new Error(outcome.problem);
    if (changes) await call('run.update', { runId: outcome.run.id, changes });
    return { ...outcome, runId: outcome.run.id };
  }
  /** By the channels' names. */
  const analyse = async (runId, shownAs) =>
    Object.fromEntries(
      (await call('run.analyse', { runId, ...shownAs })).map(({ channel, result }) => [
        channel.name,
        { ...channel, ...result },
      ]),
    );
  const configure = async (runId, change) => {
    const { settings } = await call('run.get', { runId });
    return call('run.configure', { runId, settings: { ...settings, ...change(settings) } });
  };
  const view = async (runId, section, options) =>
    (await call('run.views', { runId, section, options: { ...OPTIONS, ...options } }))[0];
  return { app, campaignId, call, add, analyse, configure, view, path: app.path };
}

/** The figures of a table's row, by their headings. */
export const rowOf = ({ columns, rows }, name) =>
  Object.fromEntries(
    rows
      .find(([{ text }]) => text === name)
      .map(({ text, value }, index) => [columns[index].heading, value === undefined ? text : value]),
  );
