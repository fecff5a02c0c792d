import { defineStore } from 'pinia';
import { reactive, ref } from 'vue';

/** What outlasts a run's page without being saved in the campaign. */
export const useViewChoices = defineStore('view-choices', () => ({
  /** Stepping from run to run stays on the channel of this name. */
  channelName: ref<string>(),
  /** The ids of the channels on each run's sheet, by campaign and run. */
  sheetChannels: reactive(new Map<string, number[]>()),
}));
