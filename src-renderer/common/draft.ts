import { onBeforeUnmount, ref, watch } from 'vue';
import { useNotices } from './notices';

const TYPING_PAUSE_MS = 500;

/** The text in a field while it is edited. It goes back to the stored text if saving fails, or on Escape. */
export function useDraft(stored: () => string, save: (text: string) => unknown) {
  const notices = useNotices();
  const text = ref(stored());
  let edited = false;
  let before = '';
  let pause: ReturnType<typeof setTimeout> | undefined;

  const showStored = () => {
    if (!edited) text.value = stored();
  };
  watch(stored, showStored);

  async function commit(): Promise<void> {
    clearTimeout(pause);
    if (!edited) return;
    edited = false;
    try {
      await save(text.value);
    } catch (error) {
      notices.fail(error);
    }
    showStored();
  }

  /** Saves without touching the field, in which the user may still be typing. */
  async function saveSoFar(): Promise<void> {
    try {
      await save(text.value);
    } catch {
      // Half-typed text may be invalid; leaving the field reports whatever still is.
    }
  }

  function onInput(event: Event, savesWhileTyping = false): void {
    if (!edited) before = stored();
    edited = true;
    text.value = (event.target as HTMLInputElement).value;
    clearTimeout(pause);
    if (savesWhileTyping) pause = setTimeout(saveSoFar, TYPING_PAUSE_MS);
  }

  async function revert(event: KeyboardEvent): Promise<void> {
    if (!edited) return;
    // This Escape is used up, and must not also close a dialog.
    event.preventDefault();
    text.value = before;
    edited = before !== stored();
    await commit();
  }

  onBeforeUnmount(commit);
  return { text, onInput, commit, revert };
}
