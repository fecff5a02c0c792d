<script setup lang="ts">
import ProblemText from './ProblemText.vue';
import type { Task } from './task';

defineProps<{ task: Task; label: string }>();
defineEmits<{ retry: [] }>();
</script>

<template>
  <div v-if="task.running" class="progress" role="status">
    <span class="clipped">{{ task.progress?.label ?? label }}…</span>
    <progress :aria-label="label" :value="task.progress?.fraction ?? 0" />
    <button class="small" @click="task.cancel()">Stop</button>
  </div>
  <ProblemText v-else-if="task.failure" :message="task.failure.message">
    <button class="small" @click="$emit('retry')">Try again</button>
  </ProblemText>
</template>

<style scoped>
/* It floats, and waits a moment, so that quick work neither flashes nor moves the page. */
.progress {
  position: absolute;
  top: 50%;
  left: 50%;
  z-index: 5;
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: center;
  gap: 4px 14px;
  width: 380px;
  padding: 14px 16px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--panel);
  box-shadow: var(--shadow);
  translate: -50% -50%;
  animation: appear 0.15s 0.3s backwards;
}

progress {
  width: 100%;
  accent-color: var(--accent);
}

.progress button {
  grid-area: 1 / 2 / 3;
}

@keyframes appear {
  from {
    visibility: hidden;
    opacity: 0;
  }
}
</style>
