<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { conditioningSchema, NO_CONDITIONING, type Conditioning, type Derivation } from '#shared/conditioning';
import { possibleDerivations } from '#shared/derived-channels';
import { spanText } from '#shared/format';
import type { ChannelResult } from '#shared/results';
import type { Channel } from '#shared/run';
import { printedUnit } from '#shared/units';
import CheckField from '../common/CheckField.vue';
import SelectField from '../common/SelectField.vue';
import SettingField from '../common/SettingField.vue';
import TextField from '../common/TextField.vue';
import { useRunState } from '../run/run-state';
import { changeConditioning } from './conditioning';

const props = defineProps<{ source: Channel; result: ChannelResult }>();
const state = useRunState();
const { shape } = conditioningSchema;

const steps = computed(() => state.run?.settings.conditioning[props.source.id] ?? NO_CONDITIONING);
const unit = computed(() => steps.value.unit ?? props.source.unit);
const change = (update: (current: Conditioning) => Partial<Conditioning>) =>
  changeConditioning(state, [props.source.id], update);
/** An emptied field goes back to its default. */
const set = (key: keyof Conditioning) => (value: unknown) => change(() => ({ [key]: value ?? NO_CONDITIONING[key] }));

const RADIANS = Number((2 * Math.PI).toPrecision(15));
const turns = computed((): [number | null, string][] => {
  const usual: [number | null, string][] = [
    [null, 'No'],
    [360, 'At 360'],
    [RADIANS, 'At 2π'],
  ];
  const { unwrapTurn } = steps.value;
  // A turn that was converted from another unit is off in its last digits.
  const own = usual.map(([turn, text]): (typeof usual)[0] => [
    turn && Math.abs((unwrapTurn ?? 0) / turn - 1) < 1e-9 ? unwrapTurn : turn,
    text,
  ]);
  return own.some(([turn]) => turn === unwrapTurn) ? own : [...own, [unwrapTurn, `At ${unwrapTurn}`]];
});

/** Far enough below the main cycles to leave them whole. */
const LOWEST_IN_MAIN_FREQUENCIES = 0.35;
const derive = (kind: Derivation) => (wanted: boolean) =>
  change(({ derived, integrationHz }) => ({
    derived: [...derived.filter((other) => other !== kind), ...(wanted ? [kind] : [])],
    integrationHz:
      kind === 'displacement'
        ? (integrationHz ?? Number((LOWEST_IN_MAIN_FREQUENCIES / (props.result.spectrum.tp ?? 10)).toPrecision(2)))
        : integrationHz,
  }));
const DERIVED_LABELS = { velocity: 'Velocity', acceleration: 'Acceleration', displacement: 'Displacement' };

const excludeView = () => {
  const { tidy, view } = state.viewport;
  return change(({ excluded }) => ({ excluded: [...excluded, { fromS: tidy(view.fromS), toS: tidy(view.toS) }] }));
};
</script>

<template>
  <ol class="steps">
    <li>
      <h3>Calibrate</h3>
      <div class="settings-bar" title="In the record's own scale: (factor × value + offset), and then the sign">
        <SettingField
          label="Calibration factor"
          caption="Factor"
          :value="steps.factor"
          :schema="shape.factor.nullable()"
          :save="set('factor')"
        />
        <SettingField label="Offset" :value="steps.offset" :schema="shape.offset.nullable()" :save="set('offset')" />
        <label class="inline">
          <span class="muted">gives</span>
          <TextField
            class="unit"
            label="Unit after calibration"
            maxlength="40"
            :value="steps.unit ?? ''"
            :placeholder="printedUnit(source.unit) || 'unit'"
            :save="(text) => set('unit')(text.trim() || null)"
          />
        </label>
        <CheckField label="Reverse the sign" :value="steps.inverted" :save="set('inverted')" />
      </div>
    </li>
    <li>
      <h3>Exclude</h3>
      <div class="settings-bar excluded">
        <button
          v-for="(span, index) in steps.excluded"
          :key="index"
          class="small"
          :aria-label="`Take back ${spanText(span, result.sampleRateHz)}`"
          @click="change(({ excluded }) => ({ excluded: excluded.toSpliced(index, 1) }))"
        >
          {{ spanText(span, result.sampleRateHz) }} <X />
        </button>
        <button class="small" :disabled="!state.viewport.isZoomed" @click="excludeView">
          <Plus /> Exclude the part in view
        </button>
        <span v-if="!state.viewport.isZoomed" class="muted">Zoom in on it first.</span>
      </div>
    </li>
    <li>
      <h3>Repair</h3>
      <div class="settings-bar">
        <CheckField label="Spikes" :value="steps.despike" :save="set('despike')" />
        <CheckField label="Clipped peaks" :value="steps.rebuildClipped" :save="set('rebuildClipped')" />
        <SettingField
          label="Fill gaps up to"
          unit="s"
          placeholder="none"
          :value="steps.fillGapsS"
          :schema="shape.fillGapsS"
          :save="set('fillGapsS')"
        />
        <label class="inline"
          ><span class="muted">Unwrap</span
          ><SelectField label="Unwrap" :value="steps.unwrapTurn" :options="turns" :save="set('unwrapTurn')"
        /></label>
      </div>
    </li>
    <li>
      <h3>Filter</h3>
      <div
        class="settings-bar"
        title="The filters shift nothing in time. Each halves the amplitude at its own frequency."
      >
        <CheckField label="Remove the trend" :value="steps.detrend" :save="set('detrend')" />
        <SettingField
          label="High-pass"
          unit="Hz"
          placeholder="none"
          :value="steps.highPassHz"
          :schema="shape.highPassHz"
          :save="set('highPassHz')"
        />
        <SettingField
          label="Low-pass"
          unit="Hz"
          placeholder="none"
          :value="steps.lowPassHz"
          :schema="shape.lowPassHz"
          :save="set('lowPassHz')"
        />
        <SettingField
          label="Resample to"
          unit="Hz"
          placeholder="as is"
          :value="steps.resampleHz"
          :schema="shape.resampleHz"
          :save="set('resampleHz')"
        />
      </div>
    </li>
    <li>
      <h3>Derive</h3>
      <div class="settings-bar">
        <CheckField
          v-for="kind in possibleDerivations({ ...source, unit })"
          :key="kind"
          :label="DERIVED_LABELS[kind]"
          :value="steps.derived.includes(kind)"
          :save="derive(kind)"
        />
        <SettingField
          v-if="steps.derived.includes('displacement')"
          label="Lowest frequency of the displacement"
          caption="above"
          unit="Hz"
          :value="steps.integrationHz"
          :schema="shape.integrationHz"
          :save="set('integrationHz')"
        />
        <span class="muted">{{
          possibleDerivations({ ...source, unit }).length
            ? 'Each becomes a further channel of the run.'
            : 'A displacement needs the unit of this acceleration, such as m/s² or g.'
        }}</span>
      </div>
    </li>
  </ol>
</template>

<style scoped>
.steps {
  margin: 0;
  padding: 0;
  counter-reset: step;
}

li {
  display: grid;
  grid-template-columns: 104px 1fr;
  align-items: center;
  min-height: 38px;
  padding: 3px 12px;
  border-top: 1px solid var(--line);
}

h3::before {
  margin-right: 8px;
  color: var(--muted);
  font-weight: 400;
  content: counter(step);
  counter-increment: step;
}

.steps :deep(input.unit) {
  width: 70px;
}

.excluded {
  gap: 6px;
  max-height: 90px;
  overflow-y: auto;
}

svg.lucide {
  width: 12px;
}
</style>
