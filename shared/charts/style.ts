import type { Role } from '../roles';

export const FONT_FAMILY = 'Source Sans';

export interface ChartStyle {
  ink: string;
  rule: string;
  grid: string;
  paper: string;
  accent: string;
  warning: string;
  /** Laid over what is outside the analysis window. */
  veil: string;
  roles: Record<Role, string>;
  /** For series that have no role, such as estimators or runs. */
  palette: string[];
  fontSize: number;
  lineWidth: number;
}

export const LIGHT: ChartStyle = {
  ink: '#4a5866',
  rule: '#9aa7b4',
  grid: '#e8ecf0',
  paper: '#ffffff',
  accent: '#0b6a8a',
  warning: '#d98a00',
  veil: 'rgba(226, 231, 236, 0.72)',
  roles: {
    wave: '#1668b0',
    surge: '#8a6a1c',
    sway: '#6f7d17',
    heave: '#12846e',
    roll: '#c8501e',
    pitch: '#7b4bb7',
    yaw: '#b23a7a',
    acceleration: '#b02f3c',
    'relative-wave': '#0f7f9c',
    velocity: '#5a7a52',
    'angular-rate': '#9a5a8c',
    force: '#4a4fb5',
    moment: '#8c5a3c',
    pressure: '#2f6f73',
    wavemaker: '#6b7f9e',
    other: '#566573',
  },
  palette: ['#1668b0', '#c8501e', '#12846e', '#7b4bb7', '#b23a7a', '#8a6a1c', '#566573'],
  fontSize: 12,
  lineWidth: 1,
};

export const DARK: ChartStyle = {
  ...LIGHT,
  ink: '#a3b1bf',
  rule: '#55636f',
  grid: '#253039',
  paper: '#182027',
  accent: '#55bfdf',
  warning: '#f0b13c',
  veil: 'rgba(10, 14, 18, 0.68)',
  roles: {
    wave: '#62aef0',
    surge: '#d4b25c',
    sway: '#b3c452',
    heave: '#48c7ab',
    roll: '#f58f5e',
    pitch: '#b793ee',
    yaw: '#ec86bb',
    acceleration: '#f27d88',
    'relative-wave': '#5cc8e0',
    velocity: '#9cc492',
    'angular-rate': '#d9a0cc',
    force: '#9ea2f5',
    moment: '#d6a384',
    pressure: '#7cc0c4',
    wavemaker: '#a6b8d6',
    other: '#9fb0bf',
  },
  palette: ['#62aef0', '#f58f5e', '#48c7ab', '#b793ee', '#ec86bb', '#d4b25c', '#9fb0bf'],
};

/** Sizes are in points. */
export const PRINT: ChartStyle = { ...LIGHT, ink: '#26323d', rule: '#6b7885', fontSize: 7.5, lineWidth: 0.45 };

export const tickText = (value: number): string =>
  value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7)
    ? Number(value.toPrecision(4)).toExponential()
    : String(Number(value.toPrecision(10)));

export function valueAxis(style: ChartStyle, name: string, nameGap: number) {
  const text = { color: style.ink, fontSize: style.fontSize, fontFamily: FONT_FAMILY };
  const rule = { show: true, lineStyle: { color: style.rule, width: style.lineWidth } };
  return {
    type: 'value' as const,
    name,
    nameGap,
    nameLocation: 'middle' as const,
    nameMoveOverlap: false,
    nameTextStyle: text,
    axisLine: { ...rule, onZero: false },
    axisTick: { ...rule, length: style.fontSize / 3 },
    axisLabel: { ...text, formatter: tickText, margin: style.fontSize / 2, hideOverlap: true },
    splitLine: { lineStyle: { color: style.grid, width: style.lineWidth } },
  };
}
