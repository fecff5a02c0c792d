<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';

defineProps<{ message: string }>();
</script>

<template>
  <div class="problem" role="alert">
    <CircleAlert />
    <p>{{ message }}</p>
    <slot />
  </div>
</template>

<style scoped>
.problem {
  display: flex;
  flex: none;
  align-items: center;
  gap: 10px;
  padding: 9px 12px;
  border-radius: 8px;
  background: color-mix(in srgb, var(--danger) 10%, var(--panel));
}

svg {
  color: var(--danger);
}

p {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
