import { joined, plainText, symbol } from '#shared/label';
import { CAMPAIGN_KIND_LABELS, LOADING_QUANTITIES, type LoadingCondition, type Particulars } from '#shared/particulars';
import { ABSENT } from '#shared/quantities';
import { RUN_KIND_LABELS, type RunSummary } from '#shared/run';
import { statusText, targetSeaLabel } from '#shared/tables/run-table';
import type { Field } from './document';

const measure = (value: number | null, unit: string): string => (value === null ? '' : `${value}${unit}`);

/** A blank shows as a dash, so that the reader sees what was never entered. */
const required = (fields: Field[]): Field[] =>
  fields.map((field) => (plainText(field.value) ? field : { ...field, value: ABSENT }));

const optional = (fields: Field[]): Field[] => fields.filter(({ value }) => plainText(value));

export function campaignFields(particulars: Particulars): Field[] {
  const { kind, scale, startDate, endDate, basinDensityKgM3, seaDensityKgM3 } = particulars;
  const densities = [measure(basinDensityKgM3, ' kg/m³ (basin)'), measure(seaDensityKgM3, ' kg/m³ (sea)')];
  const test = [kind && CAMPAIGN_KIND_LABELS[kind], scale !== null && `scale 1:${scale}`];
  return [
    ...required([
      { name: 'Client', value: particulars.client },
      { name: 'Facility', value: particulars.facility },
      { name: 'Engineer', value: particulars.engineer },
      { name: 'Dates', value: [startDate, endDate].filter(Boolean).join(' to ') },
      { name: 'Vessel', value: particulars.vesselName },
      { name: joined('Length ', symbol('L_{pp}')), value: measure(particulars.lppM, ' m') },
      { name: 'Beam', value: measure(particulars.beamM, ' m') },
      { name: 'Test', value: test.filter(Boolean).join(', ') },
    ]),
    ...optional([
      { name: 'Water density', value: densities.filter(Boolean).join(', '), span: 2 },
      { name: 'Motions refer to', value: particulars.motionReference },
    ]),
  ];
}

const loadingText = (loading: LoadingCondition): string =>
  LOADING_QUANTITIES.filter(({ key }) => loading[key] !== null)
    .map(({ key, name, unit }) => `${name}\u00a0${loading[key]}\u00a0${unit}`)
    .join(' · ');

export function conditionFields(run: RunSummary, loadings: LoadingCondition[]): Field[] {
  const loading = loadings.find(({ id }) => id === run.loadingId);
  return [
    ...required([
      {
        name: 'Kind of run',
        value: run.kind ? RUN_KIND_LABELS[run.kind] + (run.kindProposed ? ', told from the record' : '') : '',
      },
      { name: 'Speed', value: measure(run.speedKn, ' kn') },
      { name: 'Heading', value: measure(run.headingDeg, '°') },
      { name: 'Status', value: statusText(run) },
      { name: 'Target sea', value: targetSeaLabel(run) },
      {
        name: 'Loading condition',
        value: loading ? [loading.name, loadingText(loading)].filter(Boolean).join(': ') : '',
        span: 3,
      },
    ]),
    ...optional([{ name: 'Notes', value: run.notes, span: 4 }]),
  ];
}
