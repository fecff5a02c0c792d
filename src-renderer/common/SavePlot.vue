<script setup lang="ts">
import { Download } from '@lucide/vue';
import type { EChartsOption } from 'echarts';
import { chartSvg, init } from '#shared/charts/engine';
import { FONT_FAMILY, LIGHT, type ChartStyle } from '#shared/charts/style';
import { base64OfText } from './bytes';
import { saveFile } from './exporting';

const props = defineProps<{ name: string; draw: (style: ChartStyle) => EChartsOption }>();

const SIZE = { width: 1000, height: 400 };

// Always on white, whatever the theme: a saved plot goes into a document.
const option = (): EChartsOption => ({ ...props.draw(LIGHT), backgroundColor: LIGHT.paper });

function png(): string {
  const chart = init(document.createElement('div'), null, { renderer: 'canvas', ...SIZE });
  chart.setOption(option());
  const dataUrl = chart.getDataURL({ pixelRatio: 2 });
  chart.dispose();
  return dataUrl.slice(dataUrl.indexOf(',') + 1);
}

// The reader of the file may not have our font.
const svg = () =>
  base64OfText(chartSvg(option(), SIZE.width, SIZE.height).replaceAll(FONT_FAMILY, 'Arial, sans-serif'));

const FORMATS = { PNG: png, SVG: svg };
</script>

<template>
  <span class="inline save muted">
    <Download />
    <button
      v-for="(encode, format) in FORMATS"
      :key="format"
      class="quiet small"
      :aria-label="`Save ${name} as ${format}`"
      :title="`Save this plot as ${format}`"
      @click="saveFile(`${name}.${format.toLowerCase()}`, encode())"
    >
      {{ format }}
    </button>
  </span>
</template>

<style scoped>
.save {
  gap: 0;
}

button.small {
  padding: 0 4px;
  font-size: 12px;
}

svg.lucide {
  width: 13px;
  margin-right: 2px;
}
</style>
