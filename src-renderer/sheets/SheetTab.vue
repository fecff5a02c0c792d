<script setup lang="ts">
import { computed } from 'vue';
import { shortened } from '#shared/format';
import type { Run } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import RoleMark from '../common/RoleMark.vue';
import { useViewChoices } from '../run/view-choices';
import SheetPreview from './SheetPreview.vue';

const props = defineProps<{ run: Run }>();

const [campaign, { sheetChannels }] = [useCampaign(), useViewChoices()];

const key = `${campaign.id}/${props.run.id}`;
const ticked = computed({
  get: () => sheetChannels.get(key) ?? props.run.channels.map(({ id }) => id),
  set: (ids) => sheetChannels.set(key, ids),
});
const channelIds = computed(() => props.run.channels.map(({ id }) => id).filter((id) => ticked.value.includes(id)));
</script>

<template>
  <SheetPreview :run-id="run.id" :channel-ids="channelIds">
    <template v-if="run.channels.length > 1">
      <h3>Channels on the sheet</h3>
      <ul>
        <li v-for="{ id, name, role } in run.channels" :key="id">
          <label class="inline">
            <input v-model="ticked" type="checkbox" :value="id" :disabled="ticked.length === 1 && ticked[0] === id" />
            <RoleMark :role="role" />
            <span class="clipped" :title="name">{{ shortened(name, 26) }}</span>
          </label>
        </li>
      </ul>
    </template>
  </SheetPreview>
</template>

<style scoped>
h3 {
  padding-top: 10px;
  border-top: 1px solid var(--line);
}

label {
  width: 100%;
  padding: 1px 0;
}
</style>
