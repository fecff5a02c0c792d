<script setup lang="ts">
import { Info, TriangleAlert } from '@lucide/vue';
import { isSerious, WARNING_TITLES, type Warning } from '#shared/warnings';

defineProps<{ warnings: Warning[] }>();
defineSlots<{ mend?(props: { warning: Warning }): unknown }>();
</script>

<template>
  <ul v-if="warnings.length" aria-label="Warnings">
    <li v-for="(warning, index) in warnings" :key="index" :class="warning.severity">
      <component :is="isSerious(warning) ? TriangleAlert : Info" />
      <p>
        <strong v-if="isSerious(warning)">{{ WARNING_TITLES[warning.code] }}. </strong>{{ warning.message }}
      </p>
      <slot name="mend" :warning="warning" />
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  flex: none;
  gap: 3px;
}

li {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 4px 6px 4px 10px;
  border-radius: 6px;
  font-size: 13px;
}

p {
  flex: 1;
  overflow-wrap: anywhere;
}

.warning {
  background: var(--warning-tint);
}

.warning svg,
strong {
  color: var(--warning);
}

.note {
  color: var(--muted);
}
</style>
