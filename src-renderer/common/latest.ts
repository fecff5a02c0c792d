import { watch, type WatchSource } from 'vue';

/**
 * Loads for the source's latest value, one load at a time. Values that come and go meanwhile are passed over,
 * so a fast zoom never builds a queue.
 */
export function loadLatest<T>(source: WatchSource<T | null>, load: (value: T) => Promise<void>): void {
  let waiting: T | null = null;
  let loading = false;
  watch(
    source,
    async (value) => {
      waiting = value;
      if (loading) return;
      loading = true;
      try {
        while (waiting !== null) {
          const next = waiting;
          waiting = null;
          await load(next);
        }
      } finally {
        loading = false;
      }
    },
    { immediate: true },
  );
}
