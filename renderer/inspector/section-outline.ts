// A section's outline as an SVG path about its centre, to be filled by the even-odd rule.
import { outerSize } from '../../core/editing/edits/reshape';
import { platesOf } from '../../core/model/plates';
import type { PrismaticSection } from '../../core/model/schema';

export function sectionOutline(section: PrismaticSection, scale: number): string {
  const rectangle = (b: number, h: number): string =>
    b > 0 && h > 0 ? `M${(-b * scale) / 2} ${(-h * scale) / 2}h${b * scale}v${h * scale}h${-b * scale}z` : '';
  const circle = (d: number): string => {
    const r = (d * scale) / 2;
    return r > 0 ? `M${-r} 0a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0z` : '';
  };
  if ('tw' in section)
    return platesOf(section)
      .map(
        ({ left, right, bottom, top }) =>
          `M${left * scale} ${-top * scale}H${right * scale}V${-bottom * scale}H${left * scale}z`,
      )
      .join('');
  const { b, h } = outerSize(section);
  switch (section.shape) {
    case 'circle':
      return circle(h);
    case 'pipe':
      return circle(h) + circle(h - 2 * section.t);
    case 'box':
      return rectangle(b, h) + rectangle(b - 2 * section.t, h - 2 * (section.tf ?? section.t));
    default:
      return rectangle(b, h);
  }
}
