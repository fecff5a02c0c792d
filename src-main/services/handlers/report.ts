import { basename } from 'node:path';
import type { REPORT_REQUESTS } from '#shared/calls/report';
import { InputError } from '#shared/failure';
import { listHistory } from '../../store/history';
import { listIssues } from '../../store/issues';
import { getLogo, setLogo } from '../../store/logo';
import { writeWhole } from '../files';
import { makeReport } from '../reporting';
import { exportAllSheets } from '../reports/exporting';
import { issuedBytes } from '../reports/frozen-inputs';
import { issueDocument, issueStatuses } from '../reports/issuing';
import { verifyCampaign } from '../reports/verifying';
import { openCampaign, shownChannelNames, usableRuns } from '../subject';
import type { HandlerGroup } from './types';

const base64Of = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

export const reportHandlers: HandlerGroup<typeof REPORT_REQUESTS> = (session) => {
  const { library } = session;
  return {
    'sheet.make': async ({ campaignId, ...request }, work) => {
      const { bytes, ...sheet } = await makeReport(await library.file(campaignId), request, work);
      return { ...sheet, base64: base64Of(bytes) };
    },
    'sheet.export': async ({ campaignId, targetId, ...request }, work) => {
      const path = session.targetPath(targetId, 'file');
      const { bytes, warnings } = await makeReport(await library.file(campaignId), request, work);
      await writeWhole(path, bytes);
      return { warnings };
    },
    'sheet.exportAll': async ({ campaignId, targetId, ...request }, work) => {
      const folder = session.targetPath(targetId, 'folder');
      const { files, warnings } = await exportAllSheets(await library.file(campaignId), request, folder, work);
      return { files: files.map((path) => basename(path)), warnings };
    },
    'report.channels': async ({ campaignId }) => {
      const campaign = openCampaign(await library.file(campaignId));
      return shownChannelNames(campaign, usableRuns(campaign));
    },

    'logo.get': async ({ campaignId }) => {
      const png = (await library.file(campaignId)).read(getLogo);
      return png && base64Of(png);
    },
    'logo.set': async ({ campaignId, base64 }, work) => {
      const png =
        base64 === null ? null : await work.pool.quick.run('prepareLogo', Buffer.from(base64, 'base64'), work);
      await (await library.file(campaignId)).write((database) => setLogo(database, png));
      return png && base64Of(png);
    },

    'issue.create': async ({ campaignId, ...request }, work) =>
      issueDocument(await library.file(campaignId), request, work),
    'issue.list': async ({ campaignId, runId }, work) => issueStatuses(await library.file(campaignId), runId, work),
    'issue.export': async ({ campaignId, issueId, format, targetId }) => {
      const file = await library.file(campaignId);
      const issue = file.read(listIssues).find(({ id }) => id === issueId);
      if (!issue) throw new InputError(`The campaign has no issue with the id ${issueId}.`);
      await writeWhole(session.targetPath(targetId, 'file'), issuedBytes(file, issue, format));
      return null;
    },
    'campaign.verify': async ({ campaignId }, work) => verifyCampaign(await library.file(campaignId), work),
    'history.list': async ({ campaignId }) => (await library.file(campaignId)).read(listHistory),
  };
};
