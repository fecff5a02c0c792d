<script setup lang="ts">
import { ROLE_LABELS, type Role } from '#shared/roles';
import { usePreferences } from './preferences';

defineProps<{ role: Role }>();
const preferences = usePreferences();
</script>

<template>
  <span class="mark" :title="ROLE_LABELS[role]" :style="{ background: preferences.chartStyle.roles[role] }" />
</template>

<style scoped>
.mark {
  flex: none;
  width: 9px;
  height: 9px;
  border-radius: 50%;
}
</style>
