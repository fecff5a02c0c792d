<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { InstrumentUse } from '#shared/instruments';
import type { Campaign } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import { useGradually } from '../common/gradually';
import { call } from '../host/host';
import InstrumentRow from './InstrumentRow.vue';

const props = defineProps<{ current: Campaign }>();
const campaign = useCampaign();
const instruments = computed(() => props.current.settings.instruments);
const rows = useGradually(() => instruments.value);
const hasBasin = computed(() => props.current.particulars.kind !== 'sea-trial');

const uses = shallowRef<InstrumentUse[]>([]);
watch(
  () => campaign.revision,
  async () => (uses.value = await call('instruments.uses', { campaignId: props.current.entry.id })),
  { immediate: true },
);

function move(index: number, by: number): Promise<void> {
  const names = instruments.value.map(({ name }) => name);
  return campaign.orderInstruments(names.toSpliced(index, 1).toSpliced(index + by, 0, names[index]));
}
</script>

<template>
  <section class="panel">
    <div class="scroller">
      <table class="editable" aria-label="Instruments">
        <colgroup>
          <col
            v-for="(width, index) in [58, 0, 112, 92, 70, 64, 62, 58, 54, 54, 54, ...(hasBasin ? [92] : []), 62]"
            :key="index"
            :style="{ width: width ? `${width}px` : undefined }"
          />
        </colgroup>
        <thead>
          <tr class="groups">
            <td colspan="4" />
            <th colspan="4" title="Factor × value + offset, and then the sign. In the record's own scale.">
              Calibration
            </th>
            <th colspan="3" title="From the reference point of the motions: x forward, y to port, z up">
              On the ship, full scale
            </th>
            <th v-if="hasBasin" title="Of a wave probe that stands in the basin, in the basin's own metres">
              In the basin
            </th>
            <td />
          </tr>
          <tr>
            <th>Shown</th>
            <th>Channel</th>
            <th>Role</th>
            <th title="What the recorded numbers are in. Changing it corrects a wrong label, and converts nothing.">
              Recorded in
            </th>
            <th class="numeric">Factor</th>
            <th class="numeric">Offset</th>
            <th title="The unit after calibration">Gives</th>
            <th>Reverse</th>
            <th v-for="axis in ['x', 'y', 'z']" :key="axis" class="numeric">{{ axis }} [m]</th>
            <th v-if="hasBasin" class="numeric" title="From the wavemaker, along the waves' path">Distance [m]</th>
            <th>Order</th>
          </tr>
        </thead>
        <tbody>
          <InstrumentRow
            v-for="(instrument, index) in rows"
            :key="instrument.name"
            v-bind="{ instrument, hasBasin }"
            :use="uses.find(({ name }) => name === instrument.name)"
            :can-move="[index > 0, index < instruments.length - 1]"
            @move="move(index, $event)"
          />
        </tbody>
      </table>
    </div>
    <p class="footnote">
      A change here reaches every run that does not differ in it. “Recorded in” is only a label: to read a channel in
      another unit, choose that below. A hidden channel still serves the analyses.
    </p>
  </section>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}

table {
  min-width: 980px;
}

thead th {
  position: static;
}

.groups > * {
  padding-bottom: 0;
  border-bottom: 0;
  background: var(--tint);
}

.groups th {
  border-left: 1px solid var(--line);
  font-weight: 400;
}
</style>
