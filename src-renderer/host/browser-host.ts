import { COMMANDS, MANUAL_KEY, type Command } from '#shared/commands';
import type { Progress } from '#shared/contract';
import { toReply, unwrap, type Reply } from '#shared/failure';
import { CAMPAIGN_EXTENSION, type Host, type PickedFile } from '#shared/host';
import { inNaturalOrder } from '#shared/record-folder';
import type { CampaignEntry } from '#shared/run';
import { download, pick, pickFolder, watchDrops, withFoldersOpened } from './browser-files';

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

const postNamed = <T>(route: string, name: string, body: BodyInit = '') =>
  post<T>(`${route}?name=${encodeURIComponent(name)}`, body);
const dropCampaign = (file: File) => postNamed<CampaignEntry>('campaign', file.name, file);

/** One after another, because a browser fails requests when a thousand wait at once. */
const uploadAll = (files: Promise<File[]>) =>
  toReply(async () => {
    const picked: PickedFile[] = [];
    for (const file of await files) picked.push(unwrap(await postNamed<PickedFile>('record', file.name, file)));
    return picked;
  });

function commandOf({ ctrlKey, metaKey, shiftKey, altKey, key }: KeyboardEvent): Command | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const pressed = `CmdOrCtrl+${shiftKey ? 'Shift+' : ''}${key.toUpperCase()}`;
  return (Object.keys(COMMANDS) as Command[]).find((command) => COMMANDS[command].accelerator === pressed);
}

const showManual = () => void window.open('manual/index.html', 'manual');

let enabled: Command[] = [];
watchDrops();

export const browserHost: Host = {
  call: (envelope, onProgress) => post('call', JSON.stringify(envelope), onProgress),
  cancel: (callId) => void post('cancel', JSON.stringify(callId)),
  dropCampaign,
  dropRecords: (files) => uploadAll(withFoldersOpened(files)),
  pickRecords: () => uploadAll(pick({ multiple: true }).then(inNaturalOrder)),
  pickRecordFolder: () => uploadAll(pickFolder()),
  pickTarget: (name) => postNamed('target', name),
  pickTargetFolder: (name) => postNamed('target-folder', name),
  pickCampaign: async () => {
    const [file] = await pick({ accept: CAMPAIGN_EXTENSION });
    return file ? dropCampaign(file) : { ok: true, value: null };
  },
  saveFile: (name, base64) => toReply(() => download(name, base64)),
  onLaunch: () => {},
  // A page cannot make the browser wait. It can only have it ask whether to leave.
  onClosing: (listener) => window.addEventListener('beforeunload', (event) => listener() && event.preventDefault()),
  showManual,
  logFault: (text) => void post('fault', JSON.stringify(text)),
  enableCommands: (commands) => (enabled = commands),
  onCommand: (listener) =>
    window.addEventListener('keydown', (event) => {
      if (event.key === MANUAL_KEY) {
        event.preventDefault();
        return showManual();
      }
      const command = commandOf(event);
      if (!command || !enabled.includes(command)) return;
      event.preventDefault();
      listener(command);
    }),
};
