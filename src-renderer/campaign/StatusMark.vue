<script setup lang="ts">
import { Circle, CircleCheck, CircleDashed, CircleX } from '@lucide/vue';
import { RUN_STATUS_LABELS, type RunFields } from '#shared/run';

defineProps<{ status: RunFields['status'] }>();

const ICONS = { planned: CircleDashed, measured: Circle, accepted: CircleCheck, rejected: CircleX };
</script>

<template>
  <span :class="status" :title="RUN_STATUS_LABELS[status]"><component :is="ICONS[status]" /></span>
</template>

<style scoped>
span {
  display: inline-flex;
  color: var(--muted);
}

svg.lucide {
  width: 14px;
}

.accepted {
  color: var(--good);
}

.rejected {
  color: var(--danger);
}
</style>
