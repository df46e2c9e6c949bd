// The properties of rolled and formed shapes, with their root fillets and round corners.

export interface Tabulated {
  readonly A: number;
  readonly Iy: number;
  readonly Iz: number;
  readonly J: number;
}

/** What a quarter circle of radius r leaves of its square: the area, and its second moment about an axis. */
function spandrel(r: number): { area: number; about(corner: number): number } {
  const area = (1 - Math.PI / 4) * r * r;
  const first = (5 / 6 - Math.PI / 4) * r ** 3;
  const second = (1 - (5 * Math.PI) / 16) * r ** 4;
  // The square corner is at `corner` from the axis, and the spandrel reaches from there towards −∞.
  return { area, about: (corner) => area * corner * corner - 2 * first * corner + second };
}

export function rolledI(h: number, b: number, tw: number, tf: number, r: number): Tabulated {
  const web = h - 2 * tf;
  const fillet = spandrel(r);
  // El Darwish and Johnston: each junction adds α·D⁴, with D the circle inscribed in it.
  const D = ((tf + r) ** 2 + tw * (r + tw / 4)) / (2 * r + tf);
  const alpha = -0.042 + (0.2204 * tw + 0.1355 * r) / tf - (0.0865 * r * tw + 0.0725 * tw * tw) / (tf * tf);
  return {
    A: 2 * b * tf + web * tw + 4 * fillet.area,
    Iy: (b * h ** 3 - (b - tw) * web ** 3) / 12 + 4 * fillet.about(web / 2),
    Iz: (2 * tf * b ** 3 + web * tw ** 3) / 12 + 4 * fillet.about(-tw / 2),
    J: (2 * b * tf ** 3 + web * tw ** 3) / 3 + 2 * alpha * D ** 4 - 0.42 * tf ** 4,
  };
}

function roundedRectangle(h: number, b: number, r: number): Omit<Tabulated, 'J'> {
  const corner = spandrel(r);
  return {
    A: b * h - 4 * corner.area,
    Iy: (b * h ** 3) / 12 - 4 * corner.about(h / 2),
    Iz: (h * b ** 3) / 12 - 4 * corner.about(b / 2),
  };
}

/** r is the outer radius of a corner. */
export function formedBox(h: number, b: number, t: number, r: number): Tabulated {
  const outer = roundedRectangle(h, b, r);
  const inner = roundedRectangle(h - 2 * t, b - 2 * t, r - t);
  const enclosed = roundedRectangle(h - t, b - t, r - t / 2).A;
  const perimeter = 2 * (h + b - 2 * t) - (8 - 2 * Math.PI) * (r - t / 2);
  return {
    A: outer.A - inner.A,
    Iy: outer.Iy - inner.Iy,
    Iz: outer.Iz - inner.Iz,
    J: (4 * enclosed * enclosed * t) / perimeter + (perimeter * t ** 3) / 3,
  };
}
