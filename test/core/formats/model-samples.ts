// Small files of our own in each format that Modeshift imports.

export const CSV = `Portal frame
id,x (m),y (m),z (m)
1,0,0,0
2,0,0,3.5
3,6.25,0,3.5
4,6.25,0,0

id,from,to,section
c1,1,2,HEB300
b1,2,3,IPE400
c2,4,3,HEB300

Supports
node,ux,uz,ry
1,1,1,1
4,1,1,0
`;

export const dxf = (entities, units = 4) =>
  [
    [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, units, 0, 'ENDSEC', 0, 'SECTION', 2, 'ENTITIES'],
    ...entities,
    [0, 'ENDSEC', 0, 'EOF', ''],
  ]
    .flat()
    .join('\n');
export const line = (layer, [x1, y1, z1 = 0], [x2, y2, z2 = 0]) => [
  0,
  'LINE',
  8,
  layer,
  10,
  x1,
  20,
  y1,
  30,
  z1,
  11,
  x2,
  21,
  y2,
  31,
  z2,
];

export const DXF = dxf([
  line('columns', [0, 0], [0, 7000]),
  line('columns', [6000, 0], [6000, 7000]),
  line('beams', [0, 3500], [6000, 3500]),
  [0, 'LWPOLYLINE', 8, 'beams', 90, 3, 70, 0, 10, 0, 20, 7000, 10, 3000, 20, 8000, 10, 6000, 20, 7000],
  [0, 'CIRCLE', 8, 'notes', 10, 0, 20, 0, 40, 100],
]);

export const FRAME3DD = `Cantilever column (kN, m)
2  # nodes
1 0 0 0 0
2 0 0 4 0
1  # reactions
1 1 1 1 1 1 1
1  # elements
1 1 2 0.01 0.005 0.004 2e-5 3e-4 1e-4 2e8 8e7 0 7.85
0  # shear
0  # geometric stiffness
1 1 -1
1  # load cases
0 0 -9.80665
1
2 5 0 0 0 0 0
1
1 0 0 3
1
1 0 0 0 0
  0 4 6 6
  0 0 0 0
0
1
1 1.2e-5 0.3 0.3 10 10 10 10
0
3  # modes
1
0
1e-9
0
1
1
2 1.5 0 0 0.2
1
1 0.8
0
0
`;
