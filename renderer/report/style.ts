import { PALETTES } from '../theme/palette';
import { PAGE_WIDTH } from './figures';

const { text, muted, border, outline, accent, warning, danger, background, ...more } = PALETTES.light;

export const STYLE = `
@page { size: A4; margin: 16mm 15mm 18mm; }
html { color: ${text}; font: 12.5px/1.45 'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: ${PAGE_WIDTH}px; margin: 0 auto; background: white; overflow-wrap: anywhere; }
@media screen {
  html { background: ${background}; }
  body { margin: 20px auto; padding: 44px 52px; box-shadow: 0 1px 5px #0003; }
}
h1 { margin: 0 0 6px; font-size: 24px; line-height: 1.2; }
h2 { margin: 26px 0 10px; padding-bottom: 4px; border-bottom: 1.5px solid ${text}; font-size: 16px; }
h2, .caption { break-after: avoid; }
h2 small, th small, .lead, dt { color: ${muted}; font-weight: 400; }
h2 small { margin-left: 8px; font-size: 12.5px; }
p { margin: 6px 0; white-space: pre-line; }
a { color: ${accent}; text-decoration: none; }
dl { display: grid; grid-template-columns: 190px 1fr; gap: 2px 14px; margin: 8px 0; }
dl, figure, tr, .whole, .warning, .opening { break-inside: avoid; }
dd { margin: 0; }
.warning { padding: 5px 10px; border-left: 3px solid ${warning}; background: ${more['warning-soft']}; }
.failure { border-color: ${danger}; background: ${more['danger-soft']}; }
.failed { color: ${danger}; font-weight: 600; }
.warned { color: ${warning}; }
figure { flex: 1; min-width: 0; margin: 12px 0; }
svg { display: block; width: 100%; }
figcaption, .caption { font-size: 11.5px; }
figcaption { margin-top: 3px; text-align: center; }
.table { margin: 14px 0; }
.beside { display: flex; gap: 16px; align-items: start; }
.beside > div { flex: 1; }
table { width: 100%; margin-bottom: 8px; border-collapse: collapse; font-size: 10px; line-height: 1.3; font-variant-numeric: tabular-nums; }
.narrow table { width: auto; min-width: 60%; }
th, td { padding: 2px 5px; text-align: right; overflow-wrap: normal; }
td { border-bottom: 0.5px solid ${border}; white-space: nowrap; }
th { vertical-align: bottom; }
th small { font-size: inherit; }
thead tr:last-child th { border-bottom: 1px solid ${text}; }
.group { border-bottom: 0.5px solid ${outline}; text-align: center; }
.text { text-align: left; }
td.text { white-space: normal; overflow-wrap: break-word; max-width: 300px; }
:is(td, th):not(.text) + .text { padding-left: 12px; }
nav table { margin-top: 16px; font-size: 11.5px; }
`;
