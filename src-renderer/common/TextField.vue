<script setup lang="ts">
import { useDraft } from './draft';

const props = defineProps<{
  value: string;
  label: string;
  save: (text: string) => unknown;
  multiline?: boolean;
  /** Saves at each pause in typing, and not only on leaving the field. */
  live?: boolean;
}>();

const { text, onInput, commit, revert } = useDraft(
  () => props.value,
  (typed) => props.save(typed),
);
</script>

<template>
  <component
    :is="multiline ? 'textarea' : 'input'"
    :value="text"
    :aria-label="label"
    autocomplete="off"
    @input="onInput($event, live)"
    @blur="commit"
    @keydown.enter="multiline || commit()"
    @keydown.esc="revert"
  />
</template>
