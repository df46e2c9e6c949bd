// The invented motion, as the national networks write theirs.
import { fixed, wave, wrapped } from './motion';

const peak = (channel) => Math.max(...wave(channel));
const sideBySide = (...columns) => columns[0].map((_, i) => columns.map((column) => column[i]).join('')).join('\n');
/** `known` gives values by their place, counted from 1. */
const filled = (count, unknown, known) => Array.from({ length: count }, (_, at) => known[at + 1] ?? unknown);

export const cosmos = ({
  channel = 1,
  kind = 'Corrected acceleration',
  stage = 2,
  label = '90 Deg',
  azimuth = 90,
  code = 'HNE',
  reals = {},
  values = 'acceleration pts, approx    1 secs, units=cm/sec2(04)',
} = {}) =>
  `${kind.padEnd(25)} (Format v01.20 with 13 text lines)
Record of an invented earthquake
Statn No: 00-000001 Code:XX-XYZ     Nowhere
Sta Chan   ${channel}:${label} (Rcrdr Chan  ${channel}) Location: North wall
Values used when parameter or data value is unknown/unspecified:   -999, -999.00
 100 Integer-header values follow on  10 lines, Format= (10I8)
${wrapped(fixed(filled(100, -999, { 1: stage, 2: 1, 3: 4, 54: azimuth }), 8, 0), 10)}
 100 Real-header values follow on  20 lines, Format= (5F15.6)
${wrapped(fixed(filled(100, -999, { 34: 0.005, 62: 10, 64: -peak(channel), ...reals }), 15, 6), 5)}
   2 Comment line(s) follow, each starting with a "|":
| 1989
|<SCNL>XYZ.${code}.XX.--
     100 ${values},Format=(8F10.5)
${wrapped(fixed(wave(channel), 10, 5), 8)}
End-of-data for Chan  ${channel}
`;

const exponent = (value) => value.toExponential(5).toUpperCase().padStart(11);
export const smc = ({
  kind = '2 CORRECTED ACCELEROGRAM',
  component = '360',
  integers = {},
  rate = 100,
  values = wave(),
} = {}) =>
  `${kind}
*
XYZ0A
     2020  01  01    0000 Invented
Moment Mag=      7.1
station = Nowhere, 12 Main Street        component=    ${component}
epicentral dist =     89.0       pk     =    ${peak(1)}
inst type=SMA-1      data source = none
*
*
*
${wrapped(fixed(filled(48, -32768, { 2: 2020, 13: 90, 14: 360, 16: 2, 17: values.length, ...integers }), 10, 0), 8)}
${wrapped(
  filled(50, '0.1700000E+39', { 2: rate?.toExponential(7), 30: peak(1).toExponential(7) }).map((real) =>
    real.padStart(15),
  ),
  5,
)}
| A comment, and then one of numbers
| 1989 12
${wrapped(values.map(exponent), 8)}
`;

const geonetChannel = (component, channel, kind) => `${kind} accelerogram 20200101_000000_XYZS_20 GNS Science
Site XYZS      40 00 00S  175 00 00E
Nowhere District Council
Number of points   100    Duration   0.99 sec
Instrument corrected data at 0.010 sec intervals
Component ${component}  Accelerometer Axis
Acceleration:  peak   -${(10 * peak(channel)).toFixed(1)} mm/s/s at   0.03 sec     rms      2.2 mm/s/s
Velocity:      peak     1.65 mm/s   at   0.56 sec     rms     0.09 mm/s
Displacement:  peak    0.131 mm     at   0.66 sec     rms    0.007 mm
${wrapped(fixed(filled(40, 0, { 1: 2020, 31: 400, 34: 100, 35: 100, 36: 100 }), 8, 0), 10)}
${wrapped(fixed(filled(60, 0, { 25: 0.005, 26: 0.01 }), 8, 4), 10)}
${[channel, 8, 9]
  .map((each) =>
    wrapped(
      fixed(
        wave(each).map((gal) => 10 * gal),
        8,
        2,
      ),
      10,
    ),
  )
  .join('\n')}
`;
export const geonet = (kind = 'Corrected') =>
  ['S16W', 'S74E', 'Up'].map((component, k) => geonetChannel(component, k + 1, kind)).join('');

const components = (width, decimals) => [1, 2, 3].map((channel) => fixed(wave(channel), width, decimals));

export const cwb = `#Station Information
#StationCode: XYZ
#StartTime(GMT+08): 2020/01/01-00:00:00.000
#RecordLength(sec): 1
#SampleRate(Hz): 100
#AmplitudeUnit:  gal. DCoffset(corr)
#AmplitudeMAX. U:  ${peak(1)}~ -${peak(1)}
#DataSequence: Time U(+); N(+); E(+)
#Data: 4F10.3
${sideBySide(
  fixed(
    wave().map((_, i) => i / 100),
    10,
    3,
  ),
  ...components(10, 3),
)}
`;

export const afad = `STRONG GROUND MOTION RECORDS OF TURKIYE
PLACE                   : NOWHERE
EARTHQUAKE DATE         : 2020/01/01 00:00:00 (GMT)
NUMBER OF DATA          : 100
SAMPLING INTERVAL (sec) : 0.01
RAW PGA VALUES (gal)    : (N-S) ${peak(1)} (E-W) ${peak(2)} (U-D) ${peak(3)}
Copyright NOBODY
       N-S          E-W          U-D
${sideBySide(...components(13, 6))}
`;

export const asa = `****************************************
ARCHIVO ESTANDAR DE ACELERACION:
VERSION DEL FORMATO                    : 2.0
NOMBRE DE LA ESTACION                  : NINGUNA
ORIENTACION C1-C6 (rumbo;orientacion)  : /+V/N90E/N00E
ORIENTACION C7-C12 (rumbo;orientacion) :
VEL. DE MUESTREO, C1-C6 (muestras/s)   : /100/100/100
INTERVALO DE MUESTREO, C1-C6 (s)       : /0.01/0.01/0.01
FECHA DEL SISMO [GMT]                  : 2020/01/01
DURACION DEL REGISTRO (s), C1-C6       : /1.00/1.00/1.00
NUM. TOTAL DE MUESTRAS, C1-C6          : /100/100/100
NUM. TOTAL DE MUESTRAS, C7-C12         :
ACEL. MAX.(Gal), C1-C6                 : /${[1, 2, 3].map((channel) => -peak(channel).toFixed(2)).join('/')}
UNIDADES DE LOS DATOS                  : Gal (cm/s/s)
FORMATO DATOS (FORTRAN,10 campos/dato) : 3F10.3
DATOS DE ACELERACION:
---------+---------+---------+
   CANAL-1   CANAL-2   CANAL-3
        +V      N90E      N00E
---------+---------+---------+
${sideBySide(...components(10, 3))}
`;
