<script setup lang="ts">
import { useId } from 'vue';
import { InputError } from '#shared/failure';
import type { ChannelLabels } from '#shared/record';
import { ROLE_LABELS } from '#shared/roles';
import { COMMON_UNITS } from '#shared/units';
import { optionsOf } from './options';
import SelectField from './SelectField.vue';
import TextField from './TextField.vue';

const props = defineProps<{ channel: ChannelLabels; save: (changes: Partial<ChannelLabels>) => unknown }>();
const unitList = useId();

function saveName(name: string): unknown {
  if (!name.trim()) throw new InputError('A channel needs a name.');
  return props.save({ name: name.trim() });
}
</script>

<template>
  <td><TextField :value="channel.name" :label="`Name of ${channel.name}`" maxlength="200" :save="saveName" /></td>
  <td>
    <SelectField
      :value="channel.role"
      :label="`Role of ${channel.name}`"
      :options="optionsOf(ROLE_LABELS)"
      :save="(role) => save({ role })"
    />
  </td>
  <td>
    <span class="inline">
      <TextField
        class="unit"
        :value="channel.unit ?? ''"
        :label="`Unit of ${channel.name}`"
        :list="unitList"
        maxlength="40"
        placeholder="none"
        :save="(unit) => save({ unit: unit.trim() || null, unitAssumed: false })"
      />
      <button
        v-if="channel.unitAssumed"
        type="button"
        class="small guess"
        :aria-label="`Confirm ${channel.unit} for ${channel.name}`"
        :title="`The file gives no unit, and ${channel.unit} is a guess. Confirm it, or type another.`"
        @click="save({ unitAssumed: false })"
      >
        Guessed: confirm
      </button>
    </span>
    <datalist :id="unitList"><option v-for="unit in COMMON_UNITS" :key="unit" :value="unit" /></datalist>
  </td>
</template>

<style scoped>
input.unit {
  width: 84px;
}

.guess {
  border-color: transparent;
  background: var(--warning-tint);
  color: var(--warning);
}
</style>
