export { chooseChannels, orientationWarnings, suitedChannel, usualChannel, type ChannelLabel } from './channel-choice';
export {
  previewRecord,
  readRecord,
  recordChannels,
  RECORD_EXTENSIONS,
  type GroundMotion,
  type RecordPreview,
} from './ground-motion';
export type { Orientation } from './orientation';
export {
  LAYOUTS,
  MissingSettings,
  recordSettingsSchema,
  settingsToStore,
  storedSettings,
  type RecordSettings,
} from './settings';
export { readSpectrum, type SpectrumFile } from './spectrum';
export { ACCELERATION_UNITS, UNIT_NAMES, unitNamed, type AccelerationUnit } from './units';
