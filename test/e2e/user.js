import { expect } from '@playwright/test';
import { HOSTS } from './hosts.js';

/** Keelmark as a user works it, in either host. */
export class User {
  pageErrors = [];

  constructor(hostName, folder) {
    this.hostName = hostName;
    this.folder = folder;
  }

  get page() {
    return this.host.page;
  }

  async start(options) {
    this.host = await HOSTS[this.hostName].start(this.folder, options);
    this.page.on('pageerror', (error) => this.pageErrors.push(error.message));
    await expect(this.button('New campaign')).toBeVisible();
  }

  async restart(options) {
    await this.host.stop();
    await this.start(options);
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  field = (label) => this.page.getByLabel(label, { exact: true });
  tab = (name) => this.page.getByRole('tab', { name }).click();
  card = (channel) => this.page.getByRole('region', { name: channel, exact: true });
  figure = (channel, symbol) => this.card(channel).locator(`[data-figure="${symbol}"] dd`);
  rowOf = (table, text) => this.page.getByRole('table', { name: table }).getByRole('row').filter({ hasText: text });

  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).blur();
  }

  async answer(text) {
    await this.page.getByRole('dialog').getByRole('textbox').fill(text);
    await this.page.keyboard.press('Enter');
  }

  async createCampaign(name) {
    await this.button('New campaign').click();
    await this.answer(name);
    await expect(this.page.getByRole('heading', { name, exact: true })).toBeVisible();
  }

  /** A drop from outside the window, as the browser engine itself delivers it. */
  async drop(...files) {
    const devTools = await this.page.context().newCDPSession(this.page);
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await devTools.send('Input.dispatchDragEvent', {
        type,
        x: 600,
        y: 400,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    }
    await devTools.detach();
  }

  pickRecords = (...paths) => this.host.pick(paths, () => this.button('Import records…').click());

  async confirmImport() {
    await this.button('Import').click();
    await expect(this.page.getByRole('dialog')).toBeHidden();
  }

  async importRecord(path) {
    await this.drop(path);
    await this.confirmImport();
    await this.analysed();
  }

  chooseKind = (label) => this.field('Kind of this run').selectOption(label);

  async analysed() {
    await expect(this.page.locator('[aria-busy="false"] .panel').first()).toBeVisible();
  }

  async saveSheet(name) {
    const path = this.folder.file(name);
    await expect(this.page.getByTitle('Preview of the sheet')).toBeVisible();
    await this.host.save(path, () => this.button('Save PDF…').click());
    return path;
  }

  /** Drags across a trace, between two shares of its width. */
  async dragAcross(channel, from, to) {
    const { x, y, width, height } = await this.card(channel).getByRole('application').boundingBox();
    await this.page.mouse.move(x + from * width, y + height / 2);
    await this.page.mouse.down();
    await this.page.mouse.move(x + to * width, y + height / 2, { steps: 4 });
    await this.page.mouse.up();
  }
}
