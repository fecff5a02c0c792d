import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export interface Question {
  title: string;
  label: string;
  action: string;
  initial?: string;
  help?: string;
  /** If it fails, the dialog stays open and shows why. */
  submit: (answer: string) => Promise<unknown>;
}

/** A one-line question in a dialog. */
export const useQuestion = defineStore('question', () => {
  const current = shallowRef<Question | null>(null);
  let settle: (answered: boolean) => void = () => {};

  /** Resolves to whether it was answered. */
  function ask(question: Question): Promise<boolean> {
    settle(false);
    current.value = question;
    return new Promise((resolve) => (settle = resolve));
  }

  function close(answered: boolean): void {
    current.value = null;
    settle(answered);
  }

  return { current, ask, close };
});
