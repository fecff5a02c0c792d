<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, useId } from 'vue';
import { listed } from '#shared/format';
import {
  instrumentSchema,
  type Instrument,
  type InstrumentChanges,
  type InstrumentUse,
  type SensorCalibration,
} from '#shared/instruments';
import { ROLE_LABELS } from '#shared/roles';
import { COMMON_UNITS } from '#shared/units';
import { useCampaign } from '../campaign/campaign';
import CheckField from '../common/CheckField.vue';
import IconButton from '../common/IconButton.vue';
import NumberField from '../common/NumberField.vue';
import { optionsOf } from '../common/options';
import RoleMark from '../common/RoleMark.vue';
import SelectField from '../common/SelectField.vue';
import TextField from '../common/TextField.vue';

const props = defineProps<{
  instrument: Instrument;
  use?: InstrumentUse;
  hasBasin: boolean;
  canMove: [up: boolean, down: boolean];
}>();
defineEmits<{ move: [by: number] }>();
const campaign = useCampaign();
const unitList = useId();
const { shape } = instrumentSchema;
const name = computed(() => props.instrument.name);

const save = (changes: InstrumentChanges) => campaign.updateInstrument(name.value, changes);
/** An emptied field goes back to its default. */
const calibrate = (changes: Partial<SensorCalibration>) =>
  save({ calibration: shape.calibration.parse({ ...props.instrument.calibration, ...changes }) });

async function relabel(text: string): Promise<void> {
  const [{ unit: before, unitAssumed }, unit] = [props.instrument, text.trim() || null];
  await save({ unit, unitAssumed: false });
  if (before === null || before === unit) return;
  const message = `${name.value} is now labelled ${unit ?? 'without a unit'}, and not ${before}. Its numbers are not converted.`;
  campaign.tellWithUndo(message, () => save({ unit: before, unitAssumed }));
}

/** A campaign may still hold the place of its reference probe apart from the instruments. */
function formerPlace(axis: 'xM' | 'yM' | 'zM'): string {
  const { instruments, operability } = campaign.current?.settings ?? {};
  const reference = operability?.probe.channel ?? instruments?.find(({ role }) => role === 'wave')?.name;
  return axis !== 'zM' && reference === name.value ? String(operability?.probe[axis] ?? '') : '';
}

const differences = computed(() => {
  const differing = props.use?.differing ?? [];
  const fields = [...new Set(differing.flatMap(({ fields }) => fields))];
  const runs = listed(
    differing.map(({ run }) => String(run)),
    8,
  );
  return differing.length
    ? `${differing.length > 1 ? `Runs ${runs} have their` : `Run ${runs} has its`} own ${listed(fields)}.`
    : '';
});
</script>

<template>
  <tr :class="{ joined: differences || instrument.unitAssumed }">
    <td class="ticked">
      <CheckField :label="`Show ${name}`" hides-label :value="instrument.shown" :save="(shown) => save({ shown })" />
    </td>
    <th scope="row" :class="{ muted: !instrument.shown }" :title="name">
      <span class="inline named"
        ><RoleMark :role="instrument.role" /> <span class="clipped">{{ name }}</span></span
      >
    </th>
    <td>
      <SelectField
        :label="`Role of ${name}`"
        :value="instrument.role"
        :options="optionsOf(ROLE_LABELS)"
        :save="(role) => save({ role })"
      />
    </td>
    <td>
      <TextField
        :label="`Recorded unit of ${name}`"
        :value="instrument.unit ?? ''"
        :list="unitList"
        maxlength="40"
        placeholder="none"
        :save="relabel"
      />
      <datalist :id="unitList"><option v-for="unit in COMMON_UNITS" :key="unit" :value="unit" /></datalist>
    </td>
    <td
      v-for="[key, usual] in [
        ['factor', 1],
        ['offset', 0],
      ] as const"
      :key="key"
      class="numeric"
    >
      <NumberField
        :label="`Calibration ${key} of ${name}`"
        :value="instrument.calibration[key] === usual ? null : instrument.calibration[key]"
        :placeholder="String(usual)"
        :schema="shape.calibration.shape[key].nullable()"
        :save="(value) => calibrate({ [key]: value ?? undefined })"
      />
    </td>
    <td>
      <TextField
        :label="`Unit of ${name} after calibration`"
        :value="instrument.calibration.unit ?? ''"
        :list="unitList"
        maxlength="40"
        :save="(text) => calibrate({ unit: text.trim() || null })"
      />
    </td>
    <td class="ticked">
      <CheckField
        :label="`Reverse the sign of ${name}`"
        hides-label
        :value="instrument.calibration.inverted"
        :save="(inverted) => calibrate({ inverted })"
      />
    </td>
    <td v-for="axis in ['xM', 'yM', 'zM'] as const" :key="axis" class="numeric">
      <NumberField
        :label="`${axis[0]} of ${name}`"
        :value="instrument[axis]"
        :placeholder="formerPlace(axis) || '–'"
        :schema="shape[axis]"
        :save="(metres) => save({ [axis]: metres })"
      />
    </td>
    <td v-if="hasBasin" class="numeric">
      <NumberField
        v-if="instrument.role === 'wave'"
        :label="`Distance of ${name} from the wavemaker`"
        :value="instrument.fromWavemakerM"
        placeholder="–"
        :schema="shape.fromWavemakerM"
        :save="(fromWavemakerM) => save({ fromWavemakerM })"
      />
    </td>
    <td class="order">
      <IconButton :icon="ChevronUp" :label="`Move ${name} up`" :disabled="!canMove[0]" @click="$emit('move', -1)" />
      <IconButton :icon="ChevronDown" :label="`Move ${name} down`" :disabled="!canMove[1]" @click="$emit('move', 1)" />
    </td>
  </tr>
  <tr v-if="differences || instrument.unitAssumed" class="aside">
    <td />
    <td :colspan="hasBasin ? 12 : 11">
      <span v-if="instrument.unitAssumed" class="inline">
        The file gives no unit, and {{ instrument.unit }} is a guess.
        <button
          class="small"
          :aria-label="`Confirm ${instrument.unit} for ${name}`"
          @click="save({ unitAssumed: false })"
        >
          Confirm {{ instrument.unit }}
        </button>
      </span>
      <span v-if="differences" class="inline">
        {{ differences }}
        <button class="small" @click="campaign.updateInstrument(name, {}, true)">Use this row in every run</button>
      </span>
    </td>
  </tr>
</template>

<style scoped>
.ticked {
  text-align: center;
}

th {
  font-weight: 600;
}

.named {
  max-width: 100%;
}

table.editable td.order {
  padding-right: 2px;
  white-space: nowrap;
}

.joined > * {
  border-bottom: 0;
}

table.editable .aside td {
  padding: 0 8px 5px;
  color: var(--warning);
  font-size: 13px;
}

.aside .inline {
  margin-right: 16px;
}

.aside button {
  color: var(--ink);
}
</style>
