// SAP2000 text files of our own, in kN and m.

export type Tables = Record<string, string[]>;

export function sapText(...sets: Tables[]): string {
  const tables: Tables = {};
  for (const set of sets)
    for (const [title, rows] of Object.entries(set))
      tables[title] = title.startsWith('!') ? rows : [...(tables[title] ?? []), ...rows];
  // A title after "!" replaces the table.
  for (const title of Object.keys(tables).filter((each) => each.startsWith('!'))) {
    tables[title.slice(1)] = tables[title];
    delete tables[title];
  }
  const body = Object.entries(tables).flatMap(([title, rows]) => [
    `TABLE:  "${title}"`,
    ...rows.map((row) => `   ${row}`),
    ' ',
  ]);
  return ['File sample.$2k was saved on m/d/yy at h:mm:ss', ' ', ...body, 'END TABLE DATA', ''].join('\r\n');
}

export const BASICS: Tables = {
  'PROGRAM CONTROL': ['ProgramName=SAP2000   Version=24.0.0   CurrUnits="KN, m, C"'],
  'MATERIAL PROPERTIES 01 - GENERAL': ['Material=Steel   Type=Steel', 'Material=C30   Type=Concrete', 'Material=Light'],
  'MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES': [
    'Material=Steel   UnitWeight=76.9822025   UnitMass=7.85   E1=200000000   G12=80000000   U12=0.25',
    'Material=C30   UnitWeight=25   UnitMass=2.5   E1=30000000   G12=12500000   U12=0.2',
    'Material=Light   UnitWeight=0   UnitMass=0   E1=200000000   U12=0.25',
  ],
  'FRAME SECTION PROPERTIES 01 - GENERAL': [
    'SectionName=BAR   Material=Light   Shape=General   t3=0.2   t2=0.1   Area=0.01   TorsConst=1E-05 _\r\n        I33=8E-05   I22=2E-05   AS2=0   AS3=0',
    'SectionName=COL   Material=C30   Shape=Rectangular   t3=0.5   t2=0.4   I3Mod=0.7   Notes="a = b, "c""',
    'SectionName="Main beam"   Material=Steel   Shape="I/Wide Flange"   t3=0.4   t2=0.2   tf=0.013   tw=0.008   Area=0.008337   I33=0.000235   FromFile=Yes',
    'SectionName=W14X90   Material=Steel   Shape="I/Wide Flange"   FromFile=Yes',
    'SectionName=DEEP   Material=Steel   Shape="I/Wide Flange"   t3=0.7   t2=0.2   tf=0.013   tw=0.008',
    'SectionName=HAUNCH   Shape=Nonprismatic',
  ],
  'FRAME SECTION PROPERTIES 05 - NONPRISMATIC': [
    'SectionName=HAUNCH   StartSect=DEEP   EndSect="Main beam"   LengthType=Absolute   AbsLength=1.5   EI33Var=Parabolic   EI22Var=Linear',
    'SectionName=HAUNCH   StartSect="Main beam"   EndSect="Main beam"   LengthType=Variable   VarLength=1',
  ],
  'AREA SECTION PROPERTIES': [
    'Section=WALL   Material=C30   AreaType=Shell   Type=Shell-Thin   Thickness=0.2   BendThick=0.2   F22Mod=0.5',
    'Section=DECK   Material=C30   AreaType=Shell   Type=Membrane   Thickness=0.12   BendThick=0.12',
  ],
  'LOAD PATTERN DEFINITIONS': [
    'LoadPat=DEAD   DesignType=Dead   SelfWtMult=1',
    'LoadPat=LIVE   DesignType=Live   SelfWtMult=0',
  ],
};

export const joint = (id: string | number, x: number, y: number, z: number): string =>
  `Joint=${id}   CoordSys=GLOBAL   CoordType=Cartesian   XorR=${x}   Y=${y}   Z=${z}`;
export const fixed = (id: string | number): string =>
  `Joint=${id}   U1=Yes   U2=Yes   U3=Yes   R1=Yes   R2=Yes   R3=Yes`;

/** A massless column 4 m high, with 10 t on top. */
export const CANTILEVER: Tables = {
  'JOINT COORDINATES': [joint(1, 0, 0, 0), joint(2, 0, 0, 4)],
  'JOINT RESTRAINT ASSIGNMENTS': [fixed(1)],
  'CONNECTIVITY - FRAME': ['Frame=1   JointI=1   JointJ=2   IsCurved=No'],
  'FRAME SECTION ASSIGNMENTS': ['Frame=1   AutoSelect=N.A.   AnalSect=BAR   MatProp=Default'],
  'JOINT ADDED MASS ASSIGNMENTS': ['Joint=2   CoordSys=GLOBAL   Mass1=10   Mass2=10   Mass3=0'],
};

/** Joints are x-y-level. Beams along x run the whole length, over the columns. */
export function sapBuilding(storeys = 2, bays = 2): Tables {
  const tables: Tables = {};
  const add = (title: string, row: string) => (tables[title] ??= []).push(row);
  const frame = (id: string, from: string, to: string, section: string) => {
    add('CONNECTIVITY - FRAME', `Frame=${id}   JointI=${from}   JointJ=${to}   IsCurved=No`);
    add('FRAME SECTION ASSIGNMENTS', `Frame=${id}   AutoSelect=N.A.   AnalSect=${section}   MatProp=Default`);
  };
  const area = (id: string, corners: string[], section: string) => {
    add('CONNECTIVITY - AREA', `Area=${id}   ${corners.map((each, at) => `Joint${at + 1}=${each}`).join('   ')}`);
    add('AREA SECTION ASSIGNMENTS', `Area=${id}   Section=${section}   MatProp=Default`);
  };
  for (let level = 0; level <= storeys; level++) {
    const at = (i: number, j: number, k = level) => `${i}-${j}-${k}`;
    add('GRID LINES', `CoordSys=GLOBAL   AxisDir=Z   GridID=L${level}   XRYZCoord=${3.5 * level}`);
    if (level) add('CONSTRAINT DEFINITIONS - DIAPHRAGM', `Name=D${level}   CoordSys=GLOBAL   Axis=Z`);
    for (let i = 0; i <= bays; i++)
      for (let j = 0; j <= bays; j++) {
        add('JOINT COORDINATES', joint(at(i, j), 6 * i, 5 * j, 3.5 * level));
        if (!level) {
          add('JOINT RESTRAINT ASSIGNMENTS', fixed(at(i, j)));
          continue;
        }
        add('JOINT CONSTRAINT ASSIGNMENTS', `Joint=${at(i, j)}   Constraint=D${level}`);
        frame(`C${at(i, j)}`, at(i, j, level - 1), at(i, j), i + j ? 'COL' : 'W14X90');
        add('FRAME OFFSET ALONG LENGTH ASSIGNMENTS', `Frame=C${at(i, j)}   Type=Automatic   RigidFactor=0.5`);
        if (j) frame(`Y${at(i, j)}`, at(i, j - 1), at(i, j), 'HAUNCH');
        if (i) continue;
        frame(`X${j}-${level}`, at(0, j), at(bays, j), '"Main beam"');
        add(
          'FRAME LOADS - DISTRIBUTED',
          `Frame=X${j}-${level}   LoadPat=LIVE   CoordSys=GLOBAL   Type=Force   Dir=Gravity   DistType=RelDist   RelDistA=0   RelDistB=1   FOverLA=10   FOverLB=20`,
        );
      }
    if (!level) continue;
    area(`W${level}`, [at(0, bays, level - 1), at(1, bays, level - 1), at(1, bays), at(0, bays)], 'WALL');
    area(`F${level}`, [at(0, 0), at(1, 0), at(1, 1), at(0, 1)], 'DECK');
    add(
      'AREA LOADS - UNIFORM TO FRAME',
      `Area=F${level}   LoadPat=LIVE   CoordSys=GLOBAL   Dir=Gravity   UnifLoad=2   DistType="One way"`,
    );
  }
  return tables;
}

/** For the building of two storeys and two bays. */
export const SAP_EXTRAS: Tables = {
  'GRID LINES': ['CoordSys=GLOBAL   AxisDir=X   GridID=A   XRYZCoord=0', 'CoordSys=GLOBAL   AxisDir=Y   XRYZCoord=5'],
  'MASS SOURCE': [
    'MassSource=M   Elements=Yes   Masses=Yes   Loads=Yes   IsDefault=Yes   LoadPat=LIVE   Multiplier=0.3',
  ],
  'AREA AUTO MESH ASSIGNMENTS': ['Area=W1   MeshType=Number   Number1=2   Number2=2   SuppEdge=Yes   SubMesh=No'],
  'FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL': ['Frame=C1-1-1   Angle=30'],
  'FRAME RELEASE ASSIGNMENTS 1 - GENERAL': ['Frame=X0-2   PI=No   M3I=Yes   M3J=Yes   PartialFix=Yes'],
  'FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY': ['Frame=X0-2   M3I=5000'],
  'FRAME INSERTION POINT ASSIGNMENTS': ['Frame=X1-2   CardinalPt="8 (top center)"   Mirror2=No   Transform=Yes'],
  'JOINT ADDED MASS ASSIGNMENTS': ['Joint=2-2-2   CoordSys=GLOBAL   Mass1=4   Mass2=4   Mass3=4'],
  'JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED': ['Joint=2-0-2   CoordSys=GLOBAL   U1=0   U2=3000'],
  'LINK PROPERTY DEFINITIONS 01 - GENERAL': ['Link=DAMPER   LinkType=Linear   Mass=0.2   Weight=2'],
  'LINK PROPERTY DEFINITIONS 02 - LINEAR': ['Link=DAMPER   DOF=U1   Fixed=No   TransKE=20000   TransCE=300'],
  'CONNECTIVITY - LINK': ['Link=K1   JointI=2-0-0   JointJ=2-1-1', 'Link=K2   JointI=2-0-1   JointJ=2-1-2'],
  'LINK PROPERTY ASSIGNMENTS': ['Link=K1   LinkProp=DAMPER', 'Link=K2   LinkProp=DAMPER'],
  'GROUPS 1 - DEFINITIONS': ['GroupName=ALL', 'GroupName=Front'],
  'GROUPS 2 - ASSIGNMENTS': [
    'GroupName=Front   ObjectType=Frame   ObjectLabel=X0-1',
    'GroupName=Front   ObjectType=Frame   ObjectLabel=C1-0-2',
    'GroupName=Front   ObjectType=Joint   ObjectLabel=0-0-2',
  ],
  'LOAD CASE DEFINITIONS': [
    'Case=DEAD   Type=LinStatic   InitialCond=Zero',
    'Case=LIVE   Type=LinStatic   InitialCond=Zero',
    'Case=MODAL   Type=LinModal   InitialCond=Zero',
    'Case=EQ   Type=LinRespSpec   ModalCase=MODAL',
  ],
  'CASE - STATIC 1 - LOAD ASSIGNMENTS': [
    'Case=DEAD   LoadType="Load pattern"   LoadName=DEAD   LoadSF=1',
    'Case=LIVE   LoadType="Load pattern"   LoadName=LIVE   LoadSF=1',
  ],
  'CASE - RESPONSE SPECTRUM 1 - GENERAL': ['Case=EQ   ModalCombo=CQC   ConstDamp=0.03'],
  'CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS': ['Case=EQ   LoadName=U1   Function=SITE   TransAccSF=2.4516625'],
  'FUNCTION - RESPONSE SPECTRUM - USER': [
    'Name=SITE   Period=0   Accel=1   FuncDamp=0.05',
    'Name=SITE   Period=2   Accel=0.4',
  ],
  'COMBINATION DEFINITIONS': [
    'ComboName=WORST   ComboType=Envelope   CaseName=ULS   ScaleFactor=1',
    'ComboName=WORST   CaseName=DEAD   ScaleFactor=0.9',
    'ComboName=ULS   ComboType="Linear Add"   CaseName=DEAD   ScaleFactor=1.35',
    'ComboName=ULS   CaseName=LIVE   ScaleFactor=1.5',
    'ComboName=SEISMIC   ComboType="Linear Add"   CaseName=EQ   ScaleFactor=1',
  ],
};
