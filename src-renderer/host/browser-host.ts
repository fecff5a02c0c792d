import { COMMANDS, type Command } from '#shared/commands';
import type { Progress } from '#shared/contract';
import { toReply, unwrap, type Reply } from '#shared/failure';
import { CAMPAIGN_EXTENSION, type Host, type PickedFile } from '#shared/host';
import type { CampaignEntry } from '#shared/run';
import { blobOf } from '../common/bytes';

const UNREACHABLE: Reply<never> = {
  ok: false,
  failure: { kind: 'fault', message: 'Keelmark does not answer. Start it again, and open the address that it prints.' },
};

const MOST_KEPT_ALIVE_CHARACTERS = 4000;

/** Routes are relative, so they carry the token in the page's own address. */
async function post<T>(route: string, body: BodyInit, onProgress?: (progress: Progress) => void): Promise<Reply<T>> {
  // An edit that is sent as the tab closes must still arrive. Browsers allow that only for small requests.
  const keepalive = typeof body === 'string' && body.length < MOST_KEPT_ALIVE_CHARACTERS;
  try {
    const response = await fetch(route, { method: 'POST', body, keepalive, referrerPolicy: 'same-origin' });
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
      const lines = piece.value.split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      for (const { progress, reply } of lines.map((line) => JSON.parse(line))) {
        if (reply) return reply;
        onProgress?.(progress);
      }
    }
    return UNREACHABLE;
  } catch {
    return UNREACHABLE;
  }
}

const upload = <T>(route: string, file: File) => post<T>(`${route}?name=${encodeURIComponent(file.name)}`, file);
const dropRecord = (file: File) => upload<PickedFile>('record', file);
const dropCampaign = (file: File) => upload<CampaignEntry>('campaign', file);

function pick(settings: { multiple?: boolean; accept?: string }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...settings });
  return new Promise((resolve) => {
    for (const event of ['change', 'cancel']) input.addEventListener(event, () => resolve([...(input.files ?? [])]));
    input.click();
  });
}

const DOWNLOAD_GRACE_MS = 60_000;

function download(name: string, base64: string): string {
  const href = URL.createObjectURL(blobOf(base64, 'application/octet-stream'));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
  return "the browser's downloads";
}

function commandOf({ ctrlKey, metaKey, shiftKey, altKey, key }: KeyboardEvent): Command | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const pressed = `CmdOrCtrl+${shiftKey ? 'Shift+' : ''}${key.toUpperCase()}`;
  return (Object.keys(COMMANDS) as Command[]).find((command) => COMMANDS[command].accelerator === pressed);
}

let enabled: Command[] = [];

export const browserHost: Host = {
  call: (envelope, onProgress) => post('call', JSON.stringify(envelope), onProgress),
  cancel: (callId) => void post('cancel', JSON.stringify(callId)),
  dropRecord,
  dropCampaign,
  pickRecords: () =>
    toReply(async () => (await Promise.all((await pick({ multiple: true })).map(dropRecord))).map(unwrap)),
  pickCampaign: async () => {
    const [file] = await pick({ accept: CAMPAIGN_EXTENSION });
    return file ? dropCampaign(file) : { ok: true, value: null };
  },
  saveFile: (name, base64) => toReply(() => download(name, base64)),
  enableCommands: (commands) => (enabled = commands),
  onCommand: (listener) =>
    window.addEventListener('keydown', (event) => {
      const command = commandOf(event);
      if (!command || !enabled.includes(command)) return;
      event.preventDefault();
      listener(command);
    }),
};
