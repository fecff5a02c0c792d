<script setup lang="ts">
import { z } from 'zod';
import type { Source } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import SettingField from '../common/SettingField.vue';
import WarningList from '../common/WarningList.vue';
import { useRunState } from './run-state';

const props = defineProps<{ source: Source; isJoined: boolean }>();
const [state, campaign] = [useRunState(), useCampaign()];

const address = () => ({ ...state.address, sourceId: props.source.id });
const shift = (offsetS: number | null) =>
  state.change((send) => send('source.shift', { ...address(), offsetS: offsetS ?? 0 }));

async function detach(): Promise<void> {
  await campaign.change((send) => send('source.detach', address()));
  await campaign.reload();
}
</script>

<template>
  <section class="panel">
    <header class="panel-header">
      <h2 class="clipped">Source: {{ source.name }}</h2>
      <SettingField
        v-if="isJoined || source.offsetS"
        class="push"
        :label="`Time offset of ${source.name}`"
        caption="Time offset"
        unit="s"
        title="Added to this file's times, in its own scale"
        :value="source.offsetS"
        :schema="z.number().nullable()"
        :save="shift"
      />
      <button
        v-if="isJoined && !source.offsetGiven && source.id !== state.stored?.sources[0].id"
        class="small"
        title="Phases between two files are given only once their times are known to agree"
        @click="shift(0)"
      >
        Confirm: both started together
      </button>
      <button v-if="isJoined" class="small" @click="detach">Make it a run of its own</button>
    </header>
    <dl class="form-grid">
      <div
        v-for="(value, name) in { Format: source.format, 'Time axis': source.timeAxis, 'SHA-256': source.sha256 }"
        :key="name"
        class="field"
        :class="{ 'span-2': name === 'SHA-256' }"
      >
        <dt>{{ name }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
    <WarningList class="warnings" :warnings="source.warnings" />
  </section>
</template>

<style scoped>
dd {
  overflow-wrap: anywhere;
}

.warnings {
  margin: 0 12px 12px;
}
</style>
