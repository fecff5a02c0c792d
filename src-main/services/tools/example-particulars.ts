import { blankParticulars, type LoadingFields, type Particulars } from '#shared/particulars';
import { EXAMPLE_SCALE } from '../../analysis/synthesis/example/basin';
import { SHIP } from '../../analysis/synthesis/example/ship';

const KG_M = 7.5;

export const EXAMPLE_PARTICULARS: Particulars = {
  ...blankParticulars('Example campaign (simulated)'),
  kind: 'model-test',
  facility: 'Simulated basin',
  notes:
    'Nothing here was measured. Keelmark generated every record from a simple model of a ship that does not exist. SS5 and SS6 are WMO sea states 5 and 6.',
  scale: EXAMPLE_SCALE,
  basinDensityKgM3: 1000,
  seaDensityKgM3: 1025,
  vesselName: 'MV Example (fictional)',
  lppM: SHIP.lppM,
  beamM: SHIP.beamM,
  motionReference: 'Centre of gravity, at midships',
  motionSigns: 'z-up',
  points: [
    { name: 'Bridge', xM: 28, yM: 0, zM: 12 },
    { name: 'Forward perpendicular', xM: SHIP.lppM / 2, yM: 0, zM: 5, freeboardM: KG_M + 5 - SHIP.draughtM },
    { name: 'Keel at station 17', xM: 0.35 * SHIP.lppM, yM: 0, zM: -KG_M, draughtM: SHIP.draughtM },
    { name: 'Working deck', xM: -42, yM: -6, zM: 1.5 },
  ],
};

export const EXAMPLE_LOADING: LoadingFields = {
  name: 'Design',
  draughtAftM: SHIP.draughtM,
  draughtForeM: SHIP.draughtM,
  displacementT: 7450,
  kgM: KG_M,
  gmM: SHIP.gmM,
  rollGyradiusM: SHIP.rollGyradiusM,
  pitchGyradiusM: SHIP.lppM / 4,
  yawGyradiusM: SHIP.lppM / 4,
};
