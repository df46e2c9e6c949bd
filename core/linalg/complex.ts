export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const minus = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });
export const scaled = (a: Complex, factor: number): Complex => ({ re: a.re * factor, im: a.im * factor });
export const modulus = (a: Complex): number => Math.hypot(a.re, a.im);
export const distance = (a: Complex, b: Complex): number => Math.hypot(a.re - b.re, a.im - b.im);
export const polar = (radius: number, angle: number): Complex => ({
  re: radius * Math.cos(angle),
  im: radius * Math.sin(angle),
});

export const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export function reciprocal(a: Complex): Complex {
  const size = modulus(a);
  return { re: a.re / size / size, im: -a.im / size / size };
}

export interface Circle {
  readonly center: Complex;
  readonly radius: number;
}
