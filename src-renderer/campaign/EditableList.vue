<script setup lang="ts" generic="Key extends string, Row extends { name: string } & Record<Key, number | null>">
import { Copy, Plus, Trash2 } from '@lucide/vue';
import type { z } from 'zod';
import { copyTable } from '../common/exporting';
import IconButton from '../common/IconButton.vue';
import NumberField from '../common/NumberField.vue';
import TextField from '../common/TextField.vue';

const props = defineProps<{
  title: string;
  noun: string;
  help: string;
  rows: Row[];
  quantities: { key: Key; name: string; unit: string }[];
  schemas: Record<Key, z.ZodType>;
  save: (row: Row, index: number, changes: { name?: string } | Partial<Record<Key, number | null>>) => unknown;
}>();
defineEmits<{ add: []; remove: [row: Row, index: number] }>();

const copy = () =>
  copyTable({
    title: props.title,
    columns: [{ heading: 'Name' }, ...props.quantities.map(({ name, unit }) => ({ heading: `${name} [${unit}]` }))],
    rows: props.rows.map((row) => [
      { text: row.name },
      ...props.quantities.map(({ key }) => ({ text: '', value: row[key] })),
    ]),
  });
</script>

<template>
  <section class="panel">
    <header class="panel-header">
      <h2>{{ title }}</h2>
      <span class="muted clipped">{{ help }}</span>
      <button class="small push" @click="$emit('add')"><Plus /> Add a {{ noun }}</button>
      <IconButton :icon="Copy" :label="`Copy the table: ${title}`" :disabled="!rows.length" @click="copy" />
    </header>
    <table v-if="rows.length" class="editable" :aria-label="title">
      <thead>
        <tr>
          <th>Name</th>
          <th v-for="{ key, name, unit } in quantities" :key="key" class="numeric">{{ name }} [{{ unit }}]</th>
          <th class="action" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows" :key="index">
          <td>
            <TextField
              :value="row.name"
              :label="`Name of ${noun} ${index + 1}`"
              :save="(name) => save(row, index, { name })"
            />
          </td>
          <td v-for="{ key, name } in quantities" :key="key" class="numeric">
            <NumberField
              :value="row[key]"
              :label="`${name} of ${row.name}`"
              :schema="schemas[key]"
              placeholder="–"
              :save="(value) => save(row, index, { [key]: value })"
            />
          </td>
          <td><IconButton :icon="Trash2" :label="`Delete ${row.name}`" @click="$emit('remove', row, index)" /></td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
th {
  vertical-align: bottom;
  white-space: normal;
}

th:first-child {
  width: 16%;
}

.action {
  width: 36px;
}
</style>
