// One invented motion, written in every record format.
import { afad, asa, cosmos, cwb, geonet, smc } from './agency-samples';
import { DT, fixed, wave, wrapped } from './motion';

const table = (...columns) => columns[0].map((_, i) => columns.map((column) => column[i]).join(',')).join('\n');
const times = wave().map((_, i) => (i * DT).toFixed(2));

export const peer = (countLine = 'NPTS=   100, DT=   .0100 SEC,', quantity = 'ACCELERATION', unit = 'G') =>
  `PEER NGA STRONG MOTION DATABASE RECORD
Invented, 1/16/1995, Nowhere, 90
${quantity} TIME SERIES IN UNITS OF ${unit}
${countLine}
${wrapped(
  wave().map((gal) => (gal / 980.665).toExponential(9).toUpperCase().padStart(18)),
  5,
)}
`;

const csmipChannel = (
  channel,
  block,
) => `Corrected accelerogram   00000-X0000-00000.00       Chan  ${channel}: 360 Deg     from
Uncorrected Accelerogram Data
Invented earthquake
Processed
00000-X0000-00000.00
Station No. 00000
Nowhere
Chan  ${channel}: ${90 * channel} Deg
   100 points of instrument- and baseline-corrected accel, veloc and displ data
    1  100    1    3    3  200    1    3    1   24   12 2866    058667   41    0
  .0101833  .6400000 75.000000-999.00000
${block}
${wrapped(
  fixed(wave(channel), 10, 6).map((field) => field.slice(0, 10)),
  8,
)}
   100 points of veloc data equally spaced at  .010 sec, in cm/sec.  (8f10.7)
${wrapped(fixed(wave(9), 10, 3), 8)}
/&  ----------  End of data for channel  ${channel}  ----------
`;
const csmip = (block) => [1, 2].map((channel) => csmipChannel(channel, block)).join('');

const knet = (direction) => `Origin Time       2020/01/01 00:00:00
Lat.              35.0
Station Code      XYZ001
Sampling Freq(Hz) 100Hz
Duration Time(s)  1
Dir.              ${direction}
Scale Factor      2000(gal)/4000000
Max. Acc. (gal)   ${Math.max(...wave())}
Last Correction   2020/01/01 00:00:00
Memo.
${wrapped(
  wave().map((gal) => `${Math.round(gal * 2000) - 21777} `.padStart(9)),
  8,
)}
`;

/** Each with its text, its channels, and the settings it needs. */
export const SAMPLES = {
  peer: { format: 'PEER AT2', text: peer() },
  knet: { format: 'K-NET', text: knet('N-S') },
  kiknet: { format: 'KiK-net', text: knet('4') },
  jma: {
    format: 'JMA CSV',
    channels: 3,
    text: `SITE CODE= 000架空市本町  ,35.2733,133.3483,  9,7.3
 LAT.=    0.0000
 LON.=    0.0000
 SAMPLING RATE= 100Hz
 UNIT  = gal(cm/s/s)
INITIAL TIME = 2020 01 01 00 00 00
 NS,EW,UD
${table(wave(1), wave(2), wave(3))}
`,
  },
  esm: {
    format: 'ESM',
    text: `EVENT_NAME: INVENTED
STATION_CODE: XYZ
SAMPLING_INTERVAL_S: 0.010000
NDATA: 100
STREAM: HNE
UNITS: cm/s^2
DATA_TYPE: ACCELERATION
USER5:
${wave().join('\n')}
`,
  },
  csmip: {
    format: 'CSMIP V2',
    channels: 2,
    text: csmip('   100 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.6)'),
  },
  oldCsmip: {
    format: 'CSMIP V2',
    channels: 2,
    text: csmip('  100 POINTS OF ACCEL DATA EQUALLY SPACED AT  .010 SEC.  (UNITS: CM/SEC/SEC)').toUpperCase(),
  },
  cosmos: { format: 'COSMOS', channels: 2, text: cosmos() + cosmos({ channel: 2, label: ' Up', azimuth: 400 }) },
  smc: { format: 'USGS SMC', text: smc() },
  geonet: { format: 'GeoNet V2A', channels: 3, text: geonet() },
  cwb: { format: 'Taiwan CWB', channels: 3, text: cwb },
  afad: { format: 'AFAD', channels: 3, text: afad },
  asa: { format: 'Mexican ASA', channels: 3, text: asa },
  titled: { text: `INVENTED NS (gal) DT=0.01 NN=100 (5F10.3)\n${wrapped(fixed(wave(), 10, 3), 5)}` },
  twoTimes: {
    text: `Time (ms),A (gal),Time (s),B (gal)\n${table(
      times.map((_, i) => 10 * i),
      wave(1),
      times,
      wave(2),
    )}`,
    channels: 2,
  },
  column: { text: wave().join('\n'), settings: { unit: 'gal', dt: DT } },
  rows: { text: wrapped(fixed(wave(), 10, 3), 5), settings: { unit: 'gal', dt: DT } },
  timed: { text: table(times, wave()).replaceAll(',', ' \t'), settings: { unit: 'gal' } },
  untimed: { text: table(wave(1), wave(2), wave(3)), channels: 3, settings: { unit: 'gal', dt: DT } },
  headed: { text: `Time (s),NS (gal),EW [cm/s²]\n${table(times, wave(1), wave(2))}`, channels: 2 },
};
