import type { EChartsOption } from 'echarts';
import type { FrequencyAxis } from '../preferences';
import type { ChannelLabels } from '../record';
import type { SpectrumCurve } from '../results';
import { squaredUnit } from '../units';
import { valueAxis, type ChartStyle } from './style';

const AXES: Record<FrequencyAxis, { perHz: number; letter: string; densityUnit: string }> = {
  Hz: { perHz: 1, letter: 'f', densityUnit: '/Hz' },
  'rad/s': { perHz: 2 * Math.PI, letter: 'ω', densityUnit: '·s/rad' },
};

/** The density changes with the axis, so that the area stays the variance. */
export function spectrumPoints(curve: SpectrumCurve, axis: FrequencyAxis): [number, number][] {
  const { perHz } = AXES[axis];
  return curve.frequencyHz.map((hz, bin) => [hz * perHz, curve.densityPerHz[bin] / perHz]);
}

export function spectrumAxisNames(unit: string | null, axis: FrequencyAxis): [string, string] {
  const { letter, densityUnit } = AXES[axis];
  return [`Frequency ${letter} [${axis}]`, `S(${letter}) [${squaredUnit(unit)}${densityUnit}]`];
}

export function spectrumChart(
  channel: ChannelLabels,
  curve: SpectrumCurve,
  axis: FrequencyAxis,
  style: ChartStyle,
): EChartsOption {
  const { fontSize } = style;
  const color = style.roles[channel.role];
  const points = spectrumPoints(curve, axis);
  const [frequencyName, densityName] = spectrumAxisNames(channel.unit, axis);
  const frequencyAxis = valueAxis(style, frequencyName, fontSize * 1.9);
  return {
    animation: false,
    grid: {
      left: fontSize * 6.2,
      right: fontSize * 1.5,
      top: fontSize,
      bottom: fontSize * 3.4,
      outerBoundsMode: 'none',
    },
    xAxis: {
      ...frequencyAxis,
      min: 0,
      max: points.at(-1)?.[0],
      axisLabel: { ...frequencyAxis.axisLabel, showMaxLabel: false },
    },
    yAxis: { ...valueAxis(style, densityName, fontSize * 4.8), min: 0 },
    series: [
      {
        type: 'line',
        data: points,
        showSymbol: false,
        lineStyle: { color, width: style.lineWidth * 1.7, join: 'round' },
        itemStyle: { color },
        areaStyle: { color, opacity: 0.12 },
        emphasis: { disabled: true },
      },
    ],
  };
}
