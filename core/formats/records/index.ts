export { previewRecord, readRecord, RECORD_EXTENSIONS, type GroundMotion, type RecordPreview } from './ground-motion';
export { LAYOUTS, MissingSettings, recordSettingsSchema, type RecordSettings } from './settings';
export { readSpectrum, type SpectrumFile } from './spectrum';
export { ACCELERATION_UNITS, UNIT_NAMES, unitNamed, type AccelerationUnit } from './units';
