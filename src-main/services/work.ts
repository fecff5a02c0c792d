import type { JobOptions } from '../jobs/lane';
import type { Pool } from '../jobs/pool';
import type { CampaignFile } from '../store/campaign-file';
import { getSampleChunk } from '../store/records';

/** What a use case needs for heavy work: the workers, and a caller who may watch or cancel. */
export interface Work extends Pick<JobOptions, 'signal' | 'onProgress'> {
  pool: Pool;
}

/** Options for a job that reads a campaign's samples. */
export const readingFrom = (file: CampaignFile, { signal }: Work): JobOptions => ({
  signal,
  fetchChunk: (hash, position) => file.read((database) => getSampleChunk(database, hash, position)),
});
