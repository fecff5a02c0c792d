import { InputError } from '#shared/failure';
import { errorCode } from '#shared/file-errors';

const UNCHANGED = 'The campaign is as it was.';

export const notACampaign = (path: string) =>
  new InputError(`${path} is not a Keelmark campaign. To read a record, import it into a campaign.`);

/** Turns SQLite's error into one that says what to do. Any other error passes through. */
export function explainStoreError(error: unknown, path: string): unknown {
  const code = errorCode(error);
  const is = (...families: string[]) => families.some((family) => code.startsWith(`SQLITE_${family}`));
  if (is('NOTADB')) return notACampaign(path);
  if (is('CORRUPT')) {
    return new InputError(
      `${path} is damaged: it is cut off, or part of it is overwritten. Keelmark has not changed it; use a copy or a backup.`,
    );
  }
  if (is('FULL')) return new InputError(`Cannot write ${path}: the disk is full. ${UNCHANGED}`);
  if (is('BUSY', 'LOCKED'))
    return new InputError(`${path} is being written by another program. Try again in a moment.`);
  if (is('READONLY_DBMOVED')) return new InputError(`${path} was moved or deleted while it was open. Open it again.`);
  if (is('READONLY', 'CANTOPEN', 'PERM')) {
    return new InputError(
      `Cannot write ${path}: the file or its folder is read-only. ${UNCHANGED} Copy it to a folder that you can write to.`,
    );
  }
  if (is('IOERR')) return new InputError(`Cannot reach ${path}. Check that its drive is connected and has room.`);
  return error;
}
