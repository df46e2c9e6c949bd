// Frame3DD takes any consistent units and names them only in comments. Frequencies do not depend on the guess.
import type { Units } from '../../model/units';
import type { Message } from '../../presentation/message';

const LENGTHS = {
  mm: /\bmm\b/g,
  cm: /\bcm\b/g,
  m: /(?<![.#\w])m\b/g,
  ft: /\b(?:ft|feet)\b/g,
  in: /\binch|\bin(?=\^|\.?\/|[,)]|\s+in\b)/g,
};
const FORCES = {
  kN: /\bkN\b/gi,
  MN: /\bMN\b/g,
  N: /(?<![.#\w])N\b|\bMPa\b/g,
  kip: /\b(?:kips?|ksi)\b/gi,
  lbf: /\b(?:lbf?|lbs|psi)\b/gi,
};

function mostNamed<Name extends string>(text: string, patterns: Record<Name, RegExp>): Name | undefined {
  const counts = (Object.keys(patterns) as Name[]).map((name) => ({
    name,
    count: text.match(patterns[name])?.length ?? 0,
  }));
  return counts.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0]?.name;
}

/** The units that the title names, or else the comments. Mass is always force·s²/length. */
export function guessUnits(lines: readonly string[], given?: Units['length']): { units: Units; warning: Message } {
  const comments = lines.flatMap((line) => /[#%?].*/.exec(line) ?? []).join('\n');
  const length = given ?? mostNamed(lines[0], LENGTHS) ?? mostNamed(comments, LENGTHS);
  const force = mostNamed(lines[0], FORCES) ?? mostNamed(comments, FORCES);
  const units: Units = {
    length: length ?? (force === 'kip' || force === 'lbf' ? 'in' : 'm'),
    force: force ?? (length === 'in' || length === 'ft' ? 'kip' : 'N'),
  };
  return {
    units,
    warning: {
      code: 'frame3dd.units',
      length: units.length,
      force: units.force,
      isGuess: !length || !force,
      isLengthGiven: given !== undefined,
    },
  };
}
