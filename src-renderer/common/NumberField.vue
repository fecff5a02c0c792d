<script setup lang="ts">
import type { z } from 'zod';
import TextField from './TextField.vue';
import { typedNumber } from './typed-number';

const props = defineProps<{
  value: number | null;
  label: string;
  schema?: z.ZodType;
  save: (value: number | null) => unknown;
}>();

const saveText = (text: string) => props.save(typedNumber(text, props.label, props.schema));
</script>

<template>
  <TextField :value="String(value ?? '')" :label="label" :save="saveText" inputmode="decimal" />
</template>
