import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { unwrap } from '#shared/failure';
import type { PickedFile } from '#shared/host';
import { host } from '../host/host';

/** The files that wait to be previewed and imported, one after another. */
export const useImport = defineStore('import', () => {
  const queue = ref<PickedFile[]>([]);
  const file = computed(() => queue.value.at(0));
  const waiting = computed(() => queue.value.length - 1);

  function add(files: PickedFile[]): void {
    queue.value.push(...files);
  }

  const pick = async () => add(unwrap(await host.pickRecords()));

  function next(): void {
    queue.value.shift();
  }

  function clear(): void {
    queue.value = [];
  }

  return { file, waiting, add, pick, next, clear };
});
