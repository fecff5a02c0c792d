<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import type { Column } from '#shared/tables/table';
import LabelText from './LabelText.vue';

defineProps<{ column: Column; active: boolean; descending: boolean }>();
defineEmits<{ sort: [] }>();
</script>

<template>
  <th :class="{ numeric: column.numeric }" :aria-sort="active ? (descending ? 'descending' : 'ascending') : 'none'">
    <button class="link" :class="{ active }" :title="column.hint" @click="$emit('sort')">
      <LabelText :label="column.heading" />
      <component :is="descending ? ArrowDown : ArrowUp" v-if="active" />
    </button>
  </th>
</template>

<style scoped>
button {
  gap: 1px;
  vertical-align: top;
}

button:not(.active) {
  color: inherit;
}

.numeric button {
  flex-direction: row-reverse;
  float: right;
}

svg.lucide {
  width: 12px;
}
</style>
