export { chooseChannels, originOf, usualChannel, type ChannelLabel, type ChannelRequest } from './channel-choice';
export {
  previewRecord,
  readRecord,
  recordChannels,
  RECORD_EXTENSIONS,
  type GroundMotion,
  type RecordPreview,
} from './ground-motion';
export {
  LAYOUTS,
  MissingSettings,
  recordSettingsSchema,
  settingsToStore,
  storedSettings,
  type RecordSettings,
} from './settings';
export { readSpectrum, type SpectrumFile, type SpectrumSettings } from './spectrum';
export { ACCELERATION_UNITS, UNIT_NAMES, unitNamed, type AccelerationUnit } from './units';
