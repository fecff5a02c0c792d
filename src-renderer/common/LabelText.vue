<script setup lang="ts">
import { spansOf, type Label } from '#shared/label';

defineProps<{ label: Label }>();
</script>

<template>
  <span>
    <template v-for="(span, index) in spansOf(label)" :key="index">
      <sub v-if="span.subscript">{{ span.text }}</sub>
      <template v-else>{{ span.text }}</template>
    </template>
  </span>
</template>
