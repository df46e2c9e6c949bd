// Saint-Venant torsion constants, from thin plates to the solid bar.
// The constants of the thick-plate formulas are fitted to numerical solutions of Prandtl's stress function.

/** The thin-wall value, which hand calculations use, stands while the thick-plate one is within this of it. */
const THIN_ENOUGH = 0.035;

/** Passes from one value to the other as t goes from 0 to 1, with no kink at either end. */
export function blend(from: number, to: number, t: number): number {
  return t <= 0 ? from : t >= 1 ? to : from + (to - from) * t * t * (3 - 2 * t);
}

const thinOrThick = (thin: number, thick: number): number =>
  blend(thin, thick, Math.abs(thick / thin - 1) / THIN_ENOUGH - 1);

export function rectangleTorsion(b: number, h: number): number {
  const a = Math.max(b, h);
  const t = Math.min(b, h);
  return a * t ** 3 * (1 / 3 - 0.21 * (t / a) * (1 - (t / a) ** 4 / 12));
}

/** What a right-angled corner between walls whose thicknesses are in the ratio q adds to ∮ds/t, by conformal mapping. */
const cornerLength = (q: number): number =>
  (2 / Math.PI) * (Math.log((q + 1 / q) / 4) + q * Math.atan(1 / q) + Math.atan(q) / q);

/** The flow around the cell reaches only so far into a wall that is thick for its length. */
const flowThickness = (t: number, length: number): number => 0.59 * length * Math.tanh(t / (0.59 * length));

export function boxTorsion(b: number, h: number, tw: number, tf: number): number {
  // Bredt: 4·(enclosed area)² / ∮ds/t
  const thin = (2 * ((b - tw) * (h - tf)) ** 2) / ((b - tw) / tf + (h - tf) / tw);

  // The same with true corners, plus the plates' own constants, which count each corner twice.
  const innerB = b - 2 * tw;
  const innerH = h - 2 * tf;
  const web = flowThickness(tw, h);
  const flange = flowThickness(tf, b);
  const enclosed = innerB * innerH + innerB * flange + innerH * web + 1.37 * web * flange;
  const circuit = (2 * innerB) / flange + (2 * innerH) / web + 5.2 * cornerLength(web / flange);
  const plates = 2 * rectangleTorsion(b, tf) + 2 * rectangleTorsion(h, tw) - 4 * rectangleTorsion(tw, tf);
  return thinOrThick(thin, (4 * enclosed ** 2) / circuit + plates);
}

export function wideFlangeTorsion(b: number, h: number, tw: number, tf: number): number {
  const thin = (2 * b * tf ** 3 + (h - 2 * tf) * tw ** 3) / 3;

  // The flanges and a web of full depth, less their overlaps, plus the junctions, which fade with a short outstand or web.
  const plates = 2 * rectangleTorsion(b, tf) + rectangleTorsion(tw, h) - 2 * rectangleTorsion(tw, tf);
  const outstand = (b - tw) / 2;
  const fading = (1 - Math.exp((-3 * outstand) / tf)) * Math.tanh((0.8 * h) / tw);
  const junctions = (0.93 / (tw / tf + tf / tw) - 0.028) * (tw * tf) ** 2 * fading;
  return thinOrThick(thin, plates + junctions);
}

/** A web with one flange or two, which stand out on one side of it or on both. */
export function flangedTorsion(b: number, h: number, tw: number, tf: number, flanges: 1 | 2, sides: 1 | 2): number {
  const thin = (flanges * b * tf ** 3 + (h - flanges * tf) * tw ** 3) / 3;

  // As for an I section. A corner adds half as much as the junction of a tee.
  const plates = rectangleTorsion(tw, h) + flanges * (rectangleTorsion(b, tf) - rectangleTorsion(tw, tf));
  const fading = (1 - Math.exp((-3 * (b - tw)) / (sides * tf))) * (1 - Math.exp((-3 * (h / flanges - tf)) / tw));
  const junction = (0.465 / (tw / tf + tf / tw) - 0.014) * (tw * tf) ** 2 * fading;
  return thinOrThick(thin, plates + (flanges * sides * junction) / 2);
}
