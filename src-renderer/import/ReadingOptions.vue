<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { toFailure } from '#shared/failure';
import { sampleRateSchema, type DetectedLayout, type ReadOptions } from '#shared/record';
import { optionsOf } from '../common/options';
import SelectField from '../common/SelectField.vue';
import TextField from '../common/TextField.vue';
import { typedNumber } from '../common/typed-number';

type Key = keyof ReadOptions;
type Choice = [value: string | number, text: string];

const props = defineProps<{ layout: DetectedLayout; asked?: Key; foundRate?: string }>();
const options = defineModel<ReadOptions>({ required: true });

const selects = computed(
  (): { key: Exclude<Key, 'sampleRateHz' | 'acceptTruncated'>; label: string; choices: Choice[] }[] => [
    {
      key: 'separator',
      label: 'Separator',
      choices: optionsOf({ comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', space: 'Spaces', bar: 'Vertical bar' }),
    },
    { key: 'decimal', label: 'Decimal mark', choices: optionsOf({ point: 'Point', comma: 'Comma' }) },
    {
      key: 'timeColumn',
      label: 'Time column',
      choices: [
        ['none', 'None'],
        ...props.layout.columnNames.map((name, index): Choice => [index + 1, name || `Column ${index + 1}`]),
      ],
    },
    {
      key: 'timeUnit',
      label: 'Time unit',
      choices: optionsOf({
        s: 'Seconds',
        ms: 'Milliseconds',
        us: 'Microseconds',
        ns: 'Nanoseconds',
        min: 'Minutes',
        h: 'Hours',
      }),
    },
  ],
);

function withAutomatic(key: keyof DetectedLayout & Key, choices: Choice[]): [Choice[0] | null, string][] {
  const found = options.value[key] === undefined && choices.find(([value]) => value === props.layout[key]);
  return [[null, found ? `Found: ${found[1]}` : 'Automatic'], ...choices];
}

const form = useTemplateRef('form');
defineExpose({ focusAsked: () => form.value?.querySelector<HTMLElement>('.asked > :last-child')?.focus() });

function set(key: Key, value: string | number | null): void {
  options.value = { ...options.value, [key]: value ?? undefined };
}

// A rate that is refused stays in its field and blocks the import, or the file would go in at another rate.
const rateProblem = defineModel<string>('rateProblem', { required: true });
const rateText = ref('');

function setRate(text: string): void {
  rateText.value = text;
  try {
    set('sampleRateHz', typedNumber(text, 'The sample rate', sampleRateSchema.nullable()));
    rateProblem.value = '';
  } catch (error) {
    rateProblem.value = toFailure(error).message;
  }
}
</script>

<template>
  <div ref="form" class="options">
    <label v-for="{ key, label, choices } in selects" :key="key" class="field" :class="{ asked: asked === key }">
      <span>{{ label }}</span>
      <SelectField
        :value="options[key] ?? null"
        :label="label"
        :options="withAutomatic(key, choices)"
        :save="(value) => set(key, value)"
      />
    </label>
    <label class="field" :class="{ asked: asked === 'sampleRateHz' || rateProblem }">
      <span>Sample rate [Hz]</span>
      <TextField
        :value="rateText"
        label="Sample rate"
        inputmode="decimal"
        :placeholder="foundRate && `Found: ${foundRate}`"
        :save="setRate"
      />
    </label>
  </div>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: repeat(5, 1fr);
  gap: 12px;
}

.asked > span {
  color: var(--danger);
  font-weight: 600;
}

.asked > :last-child {
  border-color: var(--danger);
}
</style>
