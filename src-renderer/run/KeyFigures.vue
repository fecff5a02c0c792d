<script setup lang="ts">
import { plainText } from '#shared/label';
import type { KeyFigure } from '#shared/leading';
import LabelText from '../common/LabelText.vue';

defineProps<{ name: string; figures: KeyFigure[] }>();
</script>

<template>
  <dl :aria-label="`Key figures of ${name}`" :class="{ few: figures.length < 5 && figures.length !== 3 }">
    <div v-for="{ symbol, text, unit, hint } in figures" :key="hint" :title="hint" :data-figure="plainText(symbol)">
      <dt class="muted"><LabelText :label="symbol" /></dt>
      <dd>
        {{ text }}
        <small v-if="unit" class="muted">{{ unit }}</small>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(3, auto);
  align-content: center;
  gap: 4px 12px;
}

dl.few {
  grid-template-columns: repeat(2, 1fr);
}

dt {
  font-size: 13px;
}

dd {
  font-size: 17px;
  line-height: 1.2;
  overflow-wrap: break-word;
}

dl > :first-child dd {
  font-weight: 600;
}

small {
  font-size: 12px;
  font-weight: 400;
}
</style>
