// Equations to start from: the examples of Usuki et al., and the exact ones of a uniform Euler–Bernoulli beam.

export const ROOT_METHODS = ['auto', 'paper'] as const;

export interface EquationPreset {
  readonly id: string;
  readonly kind: keyof typeof EQUATION_KINDS;
  readonly title: string;
  readonly equation: string;
  readonly radius: number;
}

/** `quantity` is what z² gives for a positive real root. */
export const EQUATION_KINDS = {
  paper: { title: 'Usuki et al.', meaning: '', quantity: undefined },
  frequency: {
    title: 'Beam frequencies',
    meaning: 'Each positive real root is z = βL of a mode, with ω = z²·√(EI/mL⁴).',
    quantity: 'ω·√(mL⁴/EI)',
  },
  buckling: {
    title: 'Column buckling',
    meaning: 'Each positive real root is z = kL of a buckling load, P = z²·EI/L².',
    quantity: 'PL²/EI',
  },
} as const;

const paper = (number: number, title: string, equation: string): EquationPreset => ({
  id: `usuki-${number}`,
  kind: 'paper',
  title: `(${number}) ${title}`,
  equation,
  radius: 10,
});

const beams = (kind: 'frequency' | 'buckling', equations: Record<string, string>): EquationPreset[] =>
  Object.entries(equations).map(([ends, equation]) => ({
    id: `${kind}-${ends}`,
    kind,
    title: `${ends[0].toUpperCase()}${ends.slice(1).replace('-', '–')} ${kind === 'frequency' ? 'beam' : 'column'}`,
    equation,
    radius: 16,
  }));

export const EQUATION_PRESETS: readonly EquationPreset[] = [
  paper(18, 'Simple and double roots', '(z - 9)*sin(z/2)^2'),
  paper(19, 'Clamped plate in bending', 'sin(2z)/(2z) + sin(sqrt(2))/sqrt(2)'),
  paper(21, 'Box beam, sides 1:2', 'sin(0.5z)^2*(2z - sin(2z)) + sin(z)^2*(z - sin(z))'),
  paper(22, 'Box beam, square', 'sin(z)^2*(2z - sin(2z))'),
  ...beams('frequency', {
    'fixed-free': 'cos(z)*cosh(z) = -1',
    'pinned-pinned': 'sin(z) = 0',
    'fixed-pinned': 'tan(z) = tanh(z)',
    'fixed-fixed': 'cos(z)*cosh(z) = 1',
    'fixed-guided': 'tan(z) = -tanh(z)',
    'pinned-guided': 'cos(z) = 0',
    'pinned-free': 'tan(z) = tanh(z)',
    'free-free': 'cos(z)*cosh(z) = 1',
  }),
  ...beams('buckling', {
    'fixed-free': 'cos(z) = 0',
    'pinned-pinned': 'sin(z) = 0',
    'fixed-pinned': 'tan(z) = z',
    'fixed-fixed': 'z*sin(z) + 2cos(z) = 2',
    'fixed-guided': 'sin(z) = 0',
    'pinned-guided': 'cos(z) = 0',
  }),
];

/** Where in the typed text an equation was refused, as the path of the problem. */
export type EquationFault = readonly [field: 'equation' | 'radius' | 'center', start: number, end: number];
