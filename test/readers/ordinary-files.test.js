import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LineSplitter } from '#main/readers/text/lines';
import { parseNumber } from '#main/readers/text/numbers';
import { scratch } from '../support/fixtures.js';
import { linesOf, read, textOf } from '../support/reading.js';

const WAVE = linesOf(40, (i) => ((i * 37) % 41) / 8 - 2.5);
const ROLL = linesOf(40, (i) => ((i * 11) % 23) / 4 - 3);
const rows = (cellsAt = (cells) => cells) => linesOf(40, (i) => cellsAt([i / 4, WAVE[i], ROLL[i]], i).join(','));
const HEADER = 'Time [s],Wave [m],Roll [°]';
const CLEAN = textOf(HEADER, rows());
const withTime = (heading, timeAt) =>
  textOf(
    `${heading},Wave [m],Roll [°]`,
    rows(([, ...cells], i) => [timeAt(i), ...cells]),
  );
const stamp = (i) => new Date(Date.UTC(2025, 11, 31, 23, 59, 55) + 250 * i).toISOString();
const matlabDate = (iso) =>
  iso.replace(
    /(\d+)-(\d+)-(\d+)T(.*)Z/,
    (_, year, month, day, clock) => `${day}-${month === '12' ? 'Dec' : 'Jan'}-${year} ${clock}`,
  );
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('however a record was saved, it reads the same', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'with a byte-order mark': `\ufeff${CLEAN}`,
      'as UTF-16': utf16(`\ufeff${CLEAN}`),
      'as big-endian UTF-16 without a mark': utf16(CLEAN).swap16(),
      'in a Windows code page': Buffer.from(CLEAN, 'latin1'),
      'with Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'with doubled carriage returns': CLEAN.replaceAll('\n', '\r\r\n'),
      'with old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'without a last line end': CLEAN.trimEnd(),
      'with tabs': CLEAN.replaceAll(',', '\t'),
      'with bars': CLEAN.replaceAll(',', ' | '),
      'with spaces': CLEAN.replaceAll(',', ' '),
      'in aligned columns': CLEAN.replace(/([^,\n]+),?/g, (_, cell) => cell.padStart(12)),
      'with semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      'with spaces and decimal commas': CLEAN.replaceAll(',', '  ').replaceAll('.', ','),
      'with quoted decimal commas': CLEAN.replace(/[^,\n]+/g, (cell) => `"${cell.replace('.', ',')}"`),
      'with a space after each comma': CLEAN.replaceAll(',', ', '),
      'with a separator ending each line': CLEAN.replaceAll('\n', ',\n'),
      'under a title and notes': `Run 12, basin A\nOperator: night shift\nRate,4\n\n${CLEAN}`,
      "under Excel's separator line": `sep=,\n${CLEAN}`,
      'with its header in a comment': `# exported today\n# ${CLEAN}`,
      'with a units row': textOf('Time,Wave,Roll', 's,m,°', rows()),
      'with a row of group names': textOf('Run,Values,', HEADER, rows()),
      'with units in parentheses': CLEAN.replaceAll('[', '(').replaceAll(']', ')'),
      'with blank and empty rows': `${CLEAN.replace('\n5,', '\n\n,,\n  \n# pause\n5,')},,\n\n`,
      'with an index before the time': textOf(
        `,${HEADER}`,
        rows((cells, i) => [i, ...cells]),
      ),
      'with a column of remarks': textOf(
        `${HEADER},Remarks`,
        rows((cells) => [...cells, 'looks good']),
      ),
      'with the time last': textOf(
        'Wave [m],Roll [°],Time [s]',
        rows(([time, ...cells]) => [...cells, time]),
      ),
      'with Fortran exponents': textOf(
        HEADER,
        rows((cells) => cells.map((cell) => cell.toExponential(6).replace('e', 'D'))),
      ),
      'with typographic minus signs': CLEAN.replaceAll('-', '−'),
      'timed in milliseconds': withTime('Time [ms]', (i) => 250 * i),
      'timed in epoch seconds': withTime('timestamp', (i) => 1.7e9 + i / 4),
      'timed in epoch milliseconds': withTime('timestamp', (i) => 1.7e12 + 250 * i),
      'timed in epoch nanoseconds': withTime('timestamp', (i) => 1_700_000_000_000_000_000n + 250_000_000n * BigInt(i)),
      'with a row of sensor names under its units': textOf('Time,Wave,Roll', 's,m,°', 'DAQ,G-1,MRU-1', rows()),
      'with a comment under its header': textOf(HEADER, '# Run 3, head sea, wave 2', rows()),
      'timed by date, across a new year': withTime('When', stamp),
      'timed by the clock, across midnight': withTime('Time', (i) => stamp(i).slice(11, 23)),
      "timed by MATLAB's dates": withTime('Time', (i) => matlabDate(stamp(i))),
      "timed by MATLAB's day numbers": withTime('Time', (i) => 739_982 + i / 4 / 86_400),
      'timed by compact dates': withTime('Time', (i) => stamp(i).replace(/[-:]/g, '')),
      'timed by dates that are bare at midnight': withTime('Time', (i) => stamp(i).replace(/T00:00:00.000Z/, '')),
      "timed by pandas' durations": withTime(
        'Time',
        (i) => `${i < 20 ? 0 : 1} days ${stamp(i).slice(11, 23).replace('.000', '')}`,
      ),
      'timed in minutes and seconds, across the hour': withTime('Time', (i) => stamp(i).slice(14, 22)),
      'with the date and the clock apart': withTime('Date,Time', (i) => stamp(i).replace('T', ',')),
      'with spaces, also between the date and the clock': withTime('Time', (i) =>
        stamp(i).replace('T', ' '),
      ).replaceAll(',', ' '),
      'with totals and a last word under its rows': `${CLEAN}\nMean,0.1,0.2\nEnd of record`,
      'with Fortran exponents of three digits': textOf(
        HEADER,
        rows((cells) => cells.map((cell) => cell.toExponential(6).replace(/e(.)/, '$100'))),
      ),
      'timed by month-first dates': withTime('Time', (i) => stamp(i).replace(/(\d+)-(\d+)-(\d+)T(.*)Z/, '$2/$3/$1 $4')),
    }),
  )('%s', async (_, content) => {
    const { channels, warnings } = await read(content);
    const timing = { startS: 0, sampleRateHz: 4 };
    expect(channels).toMatchObject([
      { name: 'Wave', unit: 'm', role: 'wave', samples: WAVE, ...timing },
      { name: 'Roll', unit: '°', role: 'roll', samples: ROLL, ...timing },
    ]);
    expect(warnings.filter(({ severity }) => severity === 'warning')).toEqual([]);
  });
});

test.each([
  ['spaces', '# Time position', (time, a, b) => `${time} (${a} ${b} 0.5)`],
  ['quoted commas', 'Time,position', (time, a, b) => `${time},"(${a}, ${b}, 0.5)"`],
  ['decimal commas', 'Time;position', (time, a, b) => `${time};(${a};${b};0.5)`.replaceAll('.', ',')],
])('a vector in parentheses with %s becomes a channel for each axis', async (_, header, lineOf) => {
  const { channels } = await read(
    textOf(
      header,
      linesOf(40, (i) => lineOf(i / 4, WAVE[i], ROLL[i])),
    ),
  );
  expect(channels).toMatchObject([
    { name: 'position x', samples: WAVE, sampleRateHz: 4 },
    { name: 'position y', samples: ROLL },
    { name: 'position z' },
  ]);
});

test('a code page that is not Western European is noted, and can be chosen', async () => {
  const cyrillic = Buffer.from(textOf('t,\xca\xf0\xe5\xed', '0,1', '1,0'), 'latin1');
  expect((await read(cyrillic)).warnings).toMatchObject([{ code: 'encoding' }]);
  expect(await read(cyrillic, { encoding: 'windows-1251' })).toMatchObject({
    channels: [{ name: 'Крен' }],
    warnings: [],
  });
});

describe('files with less in them', () => {
  test('a lone unnamed channel is a wave without a unit', async () => {
    const { channels } = await read(textOf(rows((cells) => cells.slice(0, 2))));
    expect(channels).toMatchObject([{ name: 'Wave', role: 'wave', unit: null, sampleRateHz: 4, samples: WAVE }]);
  });

  test('one column takes a given rate, and its blank line is a missing sample', async () => {
    const { channels } = await read('Heave (mm)\n1,5\n\n-0,25\n\n', { sampleRateHz: 20 });
    expect(channels).toMatchObject([{ name: 'Heave', unit: 'mm', sampleRateHz: 20, samples: [1.5, NaN, -0.25] }]);
  });

  test("pandas' own column labels are not samples", async () => {
    const { channels } = await read(textOf('0,1,2', rows()));
    expect(channels.map(({ samples }) => samples)).toEqual([WAVE, ROLL]);
  });

  test('a units row may hold units that are not known', async () => {
    const { channels } = await read(textOf('Time,Heave,My', 'sec,Zoll,lbf-ft', rows()));
    expect(channels).toMatchObject([
      { name: 'Heave', unit: 'Zoll' },
      { name: 'My', unit: 'lbf-ft' },
    ]);
  });

  test('channels may be numbered, or share a name', async () => {
    const namesUnder = async (header) => (await read(textOf(header, rows()))).channels.map(({ name }) => name);
    expect(await namesUnder('time,1,2')).toEqual(['1', '2']);
    expect(await namesUnder('time,Probe,probe')).toEqual(['Probe (column 2)', 'probe (column 3)']);
  });
});

describe('missing samples', () => {
  test.each(['', 'NaN', 'nan', 'NA', 'n/a', '#N/A', '"NAN"', '-'])(
    '"%s" is missing, also in the first row',
    async (word) => {
      const { channels } = await read(textOf('Wave,Time,Roll', `${word},0,1`, '2,1,2', `${word},2,3`, '4,3,4'));
      expect(channels[0].samples).toEqual([NaN, 2, NaN, 4]);
    },
  );

  test('rows that are absent become a gap', async () => {
    const { channels } = await read(textOf(HEADER, rows().toSpliced(20, 3)));
    expect(channels[0]).toMatchObject({ sampleRateHz: 4, samples: WAVE.toSpliced(20, 3, NaN, NaN, NaN) });
  });

  test('rows that a row counter skips become a gap', async () => {
    const counted = rows(([, ...cells], i) => [i, ...cells]).toSpliced(20, 3);
    const { channels } = await read(textOf(',Wave,Roll', counted), { sampleRateHz: 4 });
    expect(channels[0].samples).toEqual(WAVE.toSpliced(20, 3, NaN, NaN, NaN));
  });

  test.each([-999, 9999, 99])('the code %i among small values is missing, with a warning', async (code) => {
    const [wave] = (await read(CLEAN.replace(`5,${WAVE[20]},`, `5,${code}.00,`))).channels;
    expect(wave.samples[20]).toBeNaN();
    expect(wave.warnings).toMatchObject([{ code: 'gap', severity: 'warning' }]);
  });

  test('a real 99 among similar values stays', async () => {
    const { channels } = await read('t,Load\n0,97\n1,99\n2,101\n');
    expect(channels[0]).toMatchObject({ samples: [97, 99, 101], warnings: [] });
  });
});

describe('the sample rate comes from the whole time axis', () => {
  const rateOf = async (timeAt) =>
    (
      await read(
        textOf(
          'Time,Wave',
          linesOf(4000, (i) => `${timeAt(i)},${i % 7}`),
        ),
      )
    ).channels[0];

  test.each([
    ['rounded to 1 ms', 128, (i) => (i / 128).toFixed(3)],
    ['rounded to nearly a whole step', 80, (i) => (i / 80 + 1e-9).toFixed(2)],
    ['jittered', 100, (i) => (i + 0.2 * Math.sin(i * i)) / 100],
    ['rounded so that one step in 32 is double', 97, (i) => (i / 97).toFixed(2)],
    ['with some stamps late', 10, (i) => (i + (i % 40 === 7 ? 0.6 : 0)) / 10],
    ['in single precision', 200, (i) => Math.fround(i * Math.fround(0.005))],
  ])('%s', async (_, rateHz, timeAt) => {
    const { sampleRateHz, length } = await rateOf(timeAt);
    expect(sampleRateHz / rateHz).toBeCloseTo(1, 5);
    expect(length).toBe(4000);
  });

  test('whole-numbered steps without a unit may be milliseconds, and get a warning', async () => {
    const content = withTime('Time', (i) => 250 * i);
    expect((await read(content)).warnings).toMatchObject([{ code: 'time', severity: 'warning' }]);
    expect(await read(content, { timeUnit: 'ms' })).toMatchObject({
      warnings: [],
      channels: [{ sampleRateHz: 4 }, {}],
    });
  });
});

test('any table of numbers comes back exactly, in any dialect', async () => {
  const folder = scratch();
  const value = fc.double({ min: -50, max: 50, noNaN: true }).map((number) => number + 0);
  const dialects = fc.constantFrom([',', '.'], [';', '.'], [';', ','], ['\t', '.'], ['\t', ','], ['  ', '.']);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(value, value), { minLength: 2, maxLength: 40 }),
      dialects,
      fc.boolean(),
      async (table, [separator, mark], named) => {
        const lines = [...(named ? [['t', 'a', 'b']] : []), ...table.map((cells, i) => [i / 8, ...cells])];
        const { channels } = await read(
          textOf(lines.map((cells) => cells.map((cell) => String(cell).replace('.', mark)).join(separator))),
          {},
          folder,
        );
        expect(channels.map(({ samples }) => samples)).toEqual(
          [0, 1].map((column) => table.map((cells) => cells[column])),
        );
      },
    ),
  );
});

test('the number scanner gives the very double that Number() gives, and refuses the rest', () => {
  const spelled = fc.stringMatching(/^[-+]?\d{0,20}\.?\d{0,20}([eE][-+]?\d{0,3})?$/);
  fc.assert(
    fc.property(spelled, (text) => {
      expect(parseNumber(`1${text}1`, 1, text.length + 1, 'point')).toBe(text === '' ? NaN : Number(text));
    }),
    { numRuns: 5000 },
  );
});

test('lines do not depend on where the stream is cut', () => {
  const bytes = Buffer.from('a°\r\n1\r\r\n2\r3\n\n4');
  for (let cut = 1; cut < bytes.length; cut++) {
    const splitter = new LineSplitter();
    const lines = [...splitter.push(bytes.subarray(0, cut)), ...splitter.push(bytes.subarray(cut))];
    expect([lines, splitter.finish().unfinished]).toEqual([['a°', '1', '2', '3', ''], '4']);
  }
});
