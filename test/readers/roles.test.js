import { expect, test } from 'vitest';
import { read } from '../support/reading.js';

test.each([
  ['WP_3 [m]', 'wave'],
  ['PtfmHeave', 'heave'],
  ['Pitching', 'pitch'],
  ['roll_deg', 'roll'],
  ['phi', 'roll'],
  ['YawRate', 'angular-rate'],
  ['Roll [deg/s]', 'angular-rate'],
  ['Force_Sway [N]', 'force'],
  ['Midship [kNm]', 'moment'],
  ['P3 [kPa]', 'pressure'],
  ['Carriage [m/s]', 'velocity'],
  ['Heart rate', 'other'],
  ['Shaft [rpm]', 'other'],
  ['Wave paddle [m]', 'wavemaker'],
  ['Wave board', 'wavemaker'],
  ['WM_Position', 'wavemaker'],
  ['Relative wave bow [m]', 'relative-wave'],
  ['RWE_2 [mm]', 'relative-wave'],
  ['Drag [g]', 'force'],
  ['Heave [g]', 'acceleration'],
  ['ACC_Heave_SB [m/s2]', 'acceleration'],
  ['Controller', 'other'],
  ['constructor', 'other'],
])('the role of %s is %s', async (heading, role) => {
  expect((await read(`t,${heading}\n0,1\n1,0\n`)).channels[0].role).toBe(role);
});
