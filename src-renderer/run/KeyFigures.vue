<script setup lang="ts">
import { computed } from 'vue';
import { plainText } from '#shared/label';
import { figureText, keyQuantities, unitOf } from '#shared/quantities';
import { cycleSizeOf } from '#shared/roles';
import type { AnalysedChannel } from '#shared/run';
import LabelText from '../common/LabelText.vue';

const props = defineProps<{ analysed: AnalysedChannel }>();
const quantities = computed(() => keyQuantities(cycleSizeOf(props.analysed.channel.role)));
</script>

<template>
  <dl :aria-label="`Key figures of ${analysed.channel.name}`">
    <div
      v-for="quantity in quantities"
      :key="quantity.name"
      :title="`${quantity.name}. ${quantity.definition}`"
      :data-figure="plainText(quantity.symbol)"
    >
      <dt class="muted"><LabelText :label="quantity.symbol" /></dt>
      <dd>
        {{ figureText(quantity, analysed.result) }}
        <small v-if="quantity.of(analysed.result) !== null" class="muted">{{
          unitOf(quantity, analysed.channel.unit)
        }}</small>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-rows: repeat(2, auto);
  grid-template-columns: repeat(3, auto);
  align-content: center;
  gap: 4px 12px;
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
