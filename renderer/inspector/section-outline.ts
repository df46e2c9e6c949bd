// A section's outline as an SVG path about its centre, to be filled by the even-odd rule.
import { outerSize } from '../../core/editing/edits/reshape';
import type { Section } from '../../core/model/schema';

export function sectionOutline(section: Section, scale: number): string {
  const rectangle = (b: number, h: number): string =>
    b > 0 && h > 0 ? `M${(-b * scale) / 2} ${(-h * scale) / 2}h${b * scale}v${h * scale}h${-b * scale}z` : '';
  const circle = (d: number): string => {
    const r = (d * scale) / 2;
    return r > 0 ? `M${-r} 0a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0z` : '';
  };
  const { b, h } = outerSize(section);
  switch (section.shape) {
    case 'circle':
      return circle(h);
    case 'pipe':
      return circle(h) + circle(h - 2 * section.t);
    case 'box':
      return rectangle(b, h) + rectangle(b - 2 * section.t, h - 2 * (section.tf ?? section.t));
    case 'I': {
      const [width, flange, web, overhang] = [b, section.tf, h - 2 * section.tf, (b - section.tw) / 2].map(
        (size) => size * scale,
      );
      const side = (sign: number): string =>
        `h${sign * width}v${sign * flange}h${-sign * overhang}v${sign * web}h${sign * overhang}v${sign * flange}`;
      return `M${-width / 2} ${(-h * scale) / 2}${side(1)}${side(-1)}z`;
    }
    default:
      return rectangle(b, h);
  }
}
