<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; text: string }>();
</script>

<template>
  <div class="empty">
    <component :is="icon" />
    <h2>{{ title }}</h2>
    <p class="muted">{{ text }}</p>
    <div class="inline"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  flex: 1;
  place-content: center;
  justify-items: center;
  gap: 8px;
  padding: 28px;
  border: 1.5px dashed var(--line-strong);
  border-radius: 10px;
  text-align: center;
}

.empty > svg.lucide {
  width: 38px;
  height: 38px;
  color: var(--accent);
  stroke-width: 1.4;
}

h2 {
  font-size: 18px;
}

p {
  max-width: 440px;
  margin-bottom: 6px;
}
</style>
