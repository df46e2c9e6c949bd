// A matrix problem's solution as plots, for the screen and the report.
import type { MatrixEigenResult } from '../../core/studies/matrices/eigen';
import type { Plot, Series } from '../plot/plot';

/** A longer vector is drawn by every so many of its rows. */
const MOST_POINTS = 10_000;

/** Real eigenvalues are drawn against their number, and others in the complex plane. */
export function spectrumPlot({ eigenvalues }: MatrixEigenResult): Plot {
  const re = eigenvalues.map(({ re }) => re);
  const im = eigenvalues.map(({ im }) => im);
  const points = { label: 'Eigenvalues', style: 'points', legend: false } as const;
  return im.some(Boolean)
    ? {
        title: 'Complex plane',
        x: { label: 'Real part' },
        y: { label: 'Imaginary part' },
        series: [{ ...points, x: re, y: im }],
      }
    : {
        title: 'Spectrum',
        x: { label: 'No.', integer: true },
        y: { label: 'Eigenvalue' },
        series: [{ ...points, x: re.map((_, j) => j + 1), y: re }],
      };
}

export function vectorPlot({ vectors, size }: MatrixEigenResult, index: number): Plot {
  const stride = Math.ceil(size / MOST_POINTS);
  const x = Array.from({ length: Math.ceil(size / stride) }, (_, k) => k * stride + 1);
  const { re, im } = vectors?.[index] ?? {};
  const curve = (label: string, part: Float64Array): Series => ({
    label,
    x,
    y: x.map((row) => part[row - 1]),
    style: size <= 60 ? 'line-points' : 'line',
  });
  const series = [...(re ? [curve('Real', re)] : []), ...(im?.some(Boolean) ? [curve('Imaginary', im)] : [])];
  return {
    title: `Eigenvector ${index + 1}`,
    x: { label: 'Row', integer: true, min: 1, max: Math.max(size, 2) },
    y: { label: 'Entry' },
    series,
  };
}
