// Tables that bear on no linear analysis, or only through another table that is read or reported.
// Titles are as `tableKey` gives them.

const anyOf = (beginnings: readonly string[]): RegExp => new RegExp(`^(${beginnings.join('|')})`);

export const IRRELEVANT_TABLES = anyOf([
  // The program's own settings, and drawing.
  'ANALYSIS OPTIONS',
  'DATABASE DOCUMENTATION',
  'OPTIONS -',
  'NAMED (SETS|VIEWS|DISPLAY)',
  'TABLES AUTOMATICALLY SAVED',
  'GENERAL REFERENCE',
  'REFERENCE (LINES|PLANES)',
  'DEVELOPED ELEVATION',
  // Design.
  'PREFERENCES -',
  'OVERWRITES -',
  'REBAR SIZES',
  'AUTO COMBINATION OPTION',
  '(FRAME|AREA) DESIGN PROCEDURES',
  'AREA SECTION PROPERTY DESIGN',
  'FRAME SECTION PROPERTIES - (CONCRETE|AUTO SELECT|TIME DEPENDENT)',
  'JOINT PUNCHING',
  'FRAME LATERAL BRACING',
  '(STEEL|CONCRETE|ALUMINUM|COLD FORMED) (DESIGN|DETAILS)',
  // Strength, yielding and creep.
  'MATERIAL PROPERTIES - (.* DATA$|USER STRESS|ACCEPTANCE|TIME DEP)',
  'AREA SECTION PROPERTY - TIME DEPENDENT',
  '(FRAME|AREA) REBAR RATIO',
  // The shapes behind properties that the general table states.
  'SECTION DESIGNER PROPERTIES',
  'FRAME SECTION PROPERTIES - (POLYGON|BUILT|PRECAST|HYBRID|COVER)',
  // Definitions, which count only where something is given them.
  '(CABLE|TENDON) SECTION DEFINITIONS',
  'SOLID PROPERTY DEFINITIONS',
  'HINGES DEF',
  'JOINT PATTERN',
  'AUTO WAVE',
  'FUNCTION - (PLOT|POWER|STEADY|TIME HISTORY)',
  'VEHICLES',
  // The details of load cases and automatic loads, each of which is reported as a whole.
  'CASE -',
  'AUTO (SEISMIC|WIND)',
  // Output.
  'FRAME OUTPUT STATION',
  'SECTION CUT',
  'JOINT GENERALIZED DISPL',
  'GENERALIZED DISPLACEMENT',
  'GROUPS - MASSES AND WEIGHTS',
  'MATERIAL LIST',
  'OBJECTS AND ELEMENTS',
  'ASSEMBLED JOINT MASSES',
  'ANALYSIS MESSAGES',
  'BASE REACTIONS',
  'BUCKLING FACTORS',
  'ELEMENT ',
  'JOINT (DISPLACEMENTS|REACTIONS|VELOCITIES|ACCELERATIONS)',
  'MODAL (PERIODS|PARTICIPAT|LOAD PARTICIPAT)',
  'RESPONSE SPECTRUM MODAL',
]);

/** In any table: labels, and what the program derives from other fields. */
export const IRRELEVANT_FIELDS = /^(GUID|NOTES|COLOR|LENGTH|CENTROID[XYZ]|AUTOBRIDGE|BRIDGEOBJ|TOTALWT|TOTALMASS)$/;

/** A value that asks for nothing. */
export const NEUTRAL_VALUE = /^(|-?0|no|none|default|n\.a\.|global)$/i;
