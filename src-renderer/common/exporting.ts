import { unwrap } from '#shared/failure';
import { spreadsheetText } from '#shared/tables/spreadsheet';
import type { Table } from '#shared/tables/table';
import { host } from '../host/host';
import { useNotices } from './notices';

export async function saveFile(name: string, base64: string): Promise<void> {
  const place = unwrap(await host.saveFile(name, base64));
  if (place) useNotices().tell(`Saved to ${place}`);
}

export async function copyTable(table: Table): Promise<void> {
  const decimalMark = (1.5).toLocaleString().includes(',') ? ',' : '.';
  await navigator.clipboard.writeText(spreadsheetText(table, decimalMark));
  useNotices().tell('Copied. Paste it into a spreadsheet.');
}
