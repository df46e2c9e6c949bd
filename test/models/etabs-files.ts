// ETABS text files of our own making.

interface Building {
  readonly storeys?: number;
  readonly bays?: number;
  /** Further lines, before the end mark. */
  readonly more?: string;
}

export const etabsFile = (body: string, { version = '21.0.0', units = '"KN"  "M"' } = {}): string =>
  `$ File sample\n\n$ PROGRAM INFORMATION\n  PROGRAM  "ETABS"  VERSION "${version}"\n\n$ CONTROLS\n  UNITS  ${units}\n${body}\n  END\n$ END OF MODEL FILE\n`;

const range = (count: number): number[] => [...Array(count).keys()];

/** Square bays of 6 m and storeys of 3.5 m, with one wall in the first bay. Point "12" is at x = 6 m, y = 12 m. */
export function etabsBuilding({ storeys = 2, bays = 2, more = '' }: Building = {}): string {
  const levels = range(storeys).map((at) => `L${at + 1}`);
  const grid = range(bays + 1).flatMap((i) => range(bays + 1).map((j) => ({ i, j })));
  const name = (i: number, j: number): string => (bays < 10 ? `${i}${j}` : `${i}-${j}`);
  const point = (i: number, j: number): string => `"${name(i, j)}"`;
  const beams = grid.flatMap(({ i, j }) => [
    ...(i < bays ? [{ label: `BX${name(i, j)}`, ends: `${point(i, j)}  ${point(i + 1, j)}` }] : []),
    ...(j < bays ? [{ label: `BY${name(i, j)}`, ends: `${point(i, j)}  ${point(i, j + 1)}` }] : []),
  ]);
  const floors = grid.filter(({ i, j }) => i < bays && j < bays);
  const meshed = 'AUTOMESH "YES"  MESHATINTERSECTIONS "YES"';
  const atEach = (lines: (level: string) => string[]): string => levels.flatMap(lines).join('\n');
  return etabsFile(`  TITLE2  "Sample office"

$ STORIES - IN SEQUENCE FROM TOP
${[...levels]
  .reverse()
  .map((level) => `  STORY "${level}"  HEIGHT 3.5`)
  .join('\n')}
  STORY "Base"  ELEV 0

$ GRIDS
  GRID "G1"  LABEL "A"  DIR "X"  COORD 0
  GRID "G1"  LABEL "1"  DIR "Y"  COORD 6

$ DIAPHRAGM NAMES
  DIAPHRAGM "D1"    TYPE RIGID

$ MATERIAL PROPERTIES
  MATERIAL  "C30"    TYPE "Concrete"    WEIGHTPERVOLUME 25
  MATERIAL  "C30"    SYMTYPE "Isotropic"  E 3E+07  U 0.2
  MATERIAL  "Steel"    TYPE "Steel"    WEIGHTPERVOLUME 77
  MATERIAL  "Steel"    SYMTYPE "Isotropic"  E 2E+08  U 0.3

$ FRAME SECTIONS
  FRAMESECTION  "COL"  MATERIAL "C30"  SHAPE "Concrete Rectangular"  D 0.5 B 0.4
  FRAMESECTION  "BEAM"  MATERIAL "C30"  SHAPE "Concrete Rectangular"  D 0.6 B 0.3
  FRAMESECTION  "W14X90"  MATERIAL "Steel"  SHAPE "W14X90"
  FRAMESECTION  "BEAM"  I3MOD 0.5

$ CONCRETE SECTIONS
  CONCRETESECTION  "COL"  TYPE "Column"  COVER 0.04

$ SLAB PROPERTIES
  SHELLPROP  "SLAB"  PROPTYPE  "Slab"  MATERIAL "C30"  MODELINGTYPE "Membrane"  SLABTYPE "Slab"  SLABTHICKNESS 0.15
  SHELLPROP  "WALL"  PROPTYPE  "Wall"  MATERIAL "C30"  MODELINGTYPE "ShellThin"  WALLTHICKNESS 0.2

$ POINT COORDINATES
${grid.map(({ i, j }) => `  POINT ${point(i, j)}  ${6 * i} ${6 * j}`).join('\n')}

$ LINE CONNECTIVITIES
${grid.map(({ i, j }) => `  LINE  "C${name(i, j)}"  COLUMN  ${point(i, j)}  ${point(i, j)}  1`).join('\n')}
${beams.map(({ label, ends }) => `  LINE  "${label}"  BEAM  ${ends}  0`).join('\n')}

$ AREA CONNECTIVITIES
  AREA "W1"  PANEL  4  ${point(0, 0)}  ${point(1, 0)}  ${point(1, 0)}  ${point(0, 0)}  1  1  0  0
${floors.map(({ i, j }) => `  AREA "F${name(i, j)}"  FLOOR  4  ${point(i, j)}  ${point(i + 1, j)}  ${point(i + 1, j + 1)}  ${point(i, j + 1)}  0  0  0  0`).join('\n')}

$ POINT ASSIGNS
${grid.map(({ i, j }) => `  POINTASSIGN  ${point(i, j)}  "Base"  RESTRAINT "UX UY UZ RX RY RZ"`).join('\n')}

$ LINE ASSIGNS
${atEach((level) => grid.map(({ i, j }) => `  LINEASSIGN  "C${name(i, j)}"  "${level}"  SECTION "COL"  MINNUMSTA 3 ${meshed}`))}
${atEach((level) => beams.map(({ label }) => `  LINEASSIGN  "${label}"  "${level}"  SECTION "BEAM"  RIGIDZONE 0.5  CARDINALPT 8  ${meshed}`))}

$ AREA ASSIGNS
${atEach((level) => [`  AREAASSIGN  "W1"  "${level}"  SECTION "WALL"  PIER "P1"`])}
${atEach((level) => floors.map(({ i, j }) => `  AREAASSIGN  "F${name(i, j)}"  "${level}"  SECTION "SLAB"  DIAPH  "D1"`))}

$ LOAD PATTERNS
  LOADPATTERN "Dead"  TYPE  "Dead"  SELFWEIGHT  1
  LOADPATTERN "Live"  TYPE  "Live"  SELFWEIGHT  0

$ SHELL OBJECT LOADS
${atEach((level) => floors.map(({ i, j }) => `  AREALOAD  "F${name(i, j)}"  "${level}"  TYPE "UNIFF"  DIR "GRAV"  LC "Live"  FVAL 2.5`))}

$ MASS SOURCE
  MASSSOURCE  "Ms"  INCLUDEELEMENTS "Yes"  INCLUDEADDEDMASS "Yes"  INCLUDELOADS "Yes"  INCLUDELATERALMASS "Yes"  INCLUDEVERTICALMASS "No"  LUMPATSTORIES "Yes"
  MASSSOURCELOAD  "Ms"  "Live"  0.3
${more}`);
}

/** Most of what a file can hold beside the building's own lines. */
export const ETABS_EXTRAS = `
  FRAMESECTION  "DEEP"  MATERIAL "Steel"  SHAPE "Steel I/Wide Flange"  D 0.6 B 0.2 TF 0.016 TW 0.01
  FRAMESECTION  "SHALLOW"  MATERIAL "Steel"  SHAPE "Steel I/Wide Flange"  D 0.3 B 0.2 TF 0.016 TW 0.01
  FRAMESECTION  "HAUNCH"  SHAPE "Nonprismatic"
  NONPRISMATICSECTION  "HAUNCH"  STARTSEC "DEEP"  ENDSEC "SHALLOW"  VLENGTH 1  VARI3 "PARABOLIC"  VARI2 "LINEAR"
  FRAMESECTION  "CFT"  MATERIAL "Steel"  SHAPE "Filled Steel Tube"  D 0.4 B 0.4 TF 0.012 TW 0.012 FILLMATERIAL "C30"
  FRAMESECTION  "DRAWN"  MATERIAL "C30"  SHAPE "SD Section"
  SDSECTION "DRAWN"  TYPE "FRAME"  NUMSHAPES 1  ANGLE 90
  SDSECTION "DRAWN"  SHAPE 1  MATERIAL "C30"  SHAPETYPE "CONC L"  D 0.6  B 0.5  TF 0.2  TW 0.2  XC 0  YC 0
  SHELLPROP  "DECK"  PROPTYPE  "Deck"  DECKTYPE "Filled"  CONCMATERIAL "C30"  DECKSLABDEPTH 0.08 DECKRIBDEPTH 0.06 DECKRIBWIDTHTOP 0.18 DECKRIBWIDTHBOTTOM 0.12 DECKRIBSPACING 0.3 DECKUNITWEIGHT 0.1
  SHELLPROP  "CORE"  PROPTYPE  "Wall"  MATERIAL "Steel"  MODELINGTYPE "ShellThick"  WALLTHICKNESS 0.3
  LINKPROP  "STRUT"  TYPE "LINEAR"
  LINKPROP  "STRUT"  DOF "U1"
  LINKPROP  "STRUT"  U1STIFF 40000 U1DAMP 300
  POINTSPRING  "PROP"  UX 20000 UY 30000
  POINT "m"  12 3
  POINT "a"  7 7
  POINT "b"  9 7
  POINT "c"  9 9
  LINK  "K1"  POINT1 "02"  "Base"  POINT2 "12"  "L1"
  AREA "O1"  AREA  3  "a"  "b"  "c"  0  0  0
  POINTASSIGN  "22"  "L2"  SPRINGPROP "PROP"  MASSUXUY 8
  POINTASSIGN  "m"  "L1"  MASSUXUY 2
  LINKASSIGN  "K1"  PROPERTY "STRUT"
  LINEASSIGN  "BX02"  "L2"  SECTION "HAUNCH"
  LINEASSIGN  "BX12"  "L2"  SECTION "W14X90"  RELEASE "M3J"  MASS 0.4
  LINEASSIGN  "C22"  "L1"  SECTION "CFT"
  LINEASSIGN  "C21"  "L1"  SECTION "DRAWN"  ANG 30
  AREAASSIGN  "F01"  "L2"  SECTION "DECK"
  AREAASSIGN  "O1"  "L1"  OPENING "Yes"
  LINELOAD  "BY20"  "L1"  TYPE "TRAPF"  DIR "GRAV"  LC "Dead"  FSTART 2  FEND 6  RDSTART 0.25  RDEND 1
  POINTLOAD  "00"  "L2"  TYPE "FORCE"  LC "Live"  FX 10
  GROUP  "Corner"  LINE  "C02"  "L1"
  COMBO "ULS"  TYPE "Linear Add"
  COMBO "ULS"  LOADCASE "Dead"  SF 1.35
  COMBO "ULS"  LOADCASE "Live"  SF 1.5
  FUNCTION "Site"  FUNCTYPE "SPECTRUM"  DAMPRATIO 0.05  SPECTYPE "USER"
  FUNCTION "Site"  TIMEVAL "0  0.3  0.5  0.75  3  0.1"
`;

export const ETABS_LOG = ` B E G I N   A N A L Y S I S
 Found mode      1 of      2:  EV= 1.5791367E+02, f=    2.000000, T=    0.500000
 Found mode      2 of      2:  EV= 6.3165468E+02, f=    4.000000, T=    0.250000
`;
