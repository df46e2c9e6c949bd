// Response-spectrum analysis, from a record or a given spectrum.
import { duration } from '../../presentation/numbers';
import type { SpectrumAnalysisResult } from '../../results/response';
import { resultType, studyAnalysis } from '../descriptor';
import { peakEvidence } from '../evidence';
import { channelFacts, type WithChannels } from './channels';
import { basisLabel } from './labels';
import { spectralFacts, spectrumLoading } from './motions';
import { peakCsv } from './peak-csv';
import { peakTables } from './peak-tables';
import {
  basisModes,
  groundSchema,
  readingsSchema,
  savedReadings,
  savedReadingsSchema,
  shakenDirections,
  spectralSchema,
  spectrumLoadingSchema,
  type Timed,
} from './settings';

export const SPECTRUM_ANALYSIS = studyAnalysis({
  name: 'spectrumAnalysis',
  title: 'Response-spectrum analysis',
  needs: 'mass',
  settings: readingsSchema.extend(spectrumLoadingSchema.shape),
  result: resultType<WithChannels<Timed<SpectrumAnalysisResult>>>(),
  study: {
    kind: 'spectrum-analysis',
    settings: savedReadingsSchema.extend({ ground: groundSchema, spectral: spectralSchema, modes: basisModes }),
    request: (saved, sources) => ({
      modes: saved.modes,
      ...spectrumLoading(sources, saved.ground, saved.spectral),
      ...savedReadings(sources.model, saved),
    }),
    facts: ({ ground, spectral }, sources) => spectralFacts(sources, ground, spectral),
  },
  facts: ({ combination, channels }, { spectra }) => [
    ['Directions', shakenDirections(spectra).join(', ')],
    ...channelFacts(channels),
    ['Combination', `modes by ${combination.toUpperCase()}, directions by SRSS`],
  ],
  tables: (result, { model, spectra }) => peakTables(model, [result], shakenDirections(spectra)),
  csv: (result, { model }) => peakCsv(model, result),
  evidence: (result) =>
    peakEvidence(result, `${result.combination.toUpperCase()} of ${basisLabel(result)}`, duration(result.seconds)),
});
