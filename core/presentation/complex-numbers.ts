export interface ComplexValue {
  readonly re: number;
  readonly im: number;
}

/** "1.5 - 2i", as it could be typed. */
export function writeComplex({ re, im }: ComplexValue, digits = 6): string {
  const real = Number(re.toPrecision(digits));
  const imaginary = Number(Math.abs(im).toPrecision(digits));
  if (im === 0) return `${real}`;
  return re === 0 ? `${im < 0 ? '-' : ''}${imaginary}i` : `${real} ${im < 0 ? '-' : '+'} ${imaginary}i`;
}
