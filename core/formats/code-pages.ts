// Korean, Chinese and Cyrillic code pages, told apart by how much the bytes read like words in each.

type Range = readonly [first: number, last: number];

interface DoubleBytePage {
  readonly name: string;
  /** The first bytes of its punctuation and its everyday letters. */
  readonly leads: readonly Range[];
  readonly trails: readonly Range[];
  /** The letters of an engineer's commonest words. */
  readonly familiar: string;
}

/** Their everyday letters share bytes, so of two that read equally well the one with fewer letters is first. */
const DOUBLE_BYTE_PAGES: readonly DoubleBytePage[] = [
  {
    name: 'Windows-949',
    leads: [
      [0xa1, 0xa3],
      [0xb0, 0xc8],
    ],
    trails: [[0xa1, 0xfe]],
    familiar:
      '기둥보벽체슬래라브층지하상옥탑붕중고정활풍진콘크리트철골근초가새거더오전후구조설계단면재료적마감바닥주차장동코어',
  },
  {
    name: 'GBK',
    leads: [
      [0xa1, 0xa3],
      [0xb0, 0xd7],
    ],
    trails: [[0xa1, 0xfe]],
    familiar:
      '柱梁墙板层楼屋面顶底基础混凝土钢筋恒活载荷风震雪支撑框架剪力连主次地上下午结构模型截材料工程组合自重首标准一二三',
  },
  {
    name: 'Big5',
    leads: [
      [0xa1, 0xa2],
      [0xa4, 0xc6],
    ],
    trails: [
      [0x40, 0x7e],
      [0xa1, 0xfe],
    ],
    familiar:
      '柱梁樑牆板版層樓屋面頂底基礎混凝土鋼筋靜活載重風震斜撐構架剪力大小地上下午結模型斷材料工程組合自標準一二三',
  },
];

/** A word scores from −1, which no language would write, to 1. Below this mean, the bytes are not clear. */
const CLEAR = 0.4;
const MOST_WORDS = 2000;

interface Word {
  /** Its letters beyond ASCII. */
  readonly letters: string;
  /** How many of its two neighbours are Latin letters, as those of a Western accent are. */
  readonly latinSides: number;
}

export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Over its different words, by their lengths. */
function meanScore(text: string, scoreOf: (word: Word) => number): number {
  const seen = new Set<string>();
  let sum = 0;
  let count = 0;
  for (const { 0: letters, index } of text.matchAll(/[\u0080-\uffff]{1,200}/g)) {
    if (seen.has(letters)) continue;
    if (seen.add(letters).size > MOST_WORDS) break;
    const latinSides = [text[index - 1], text[index + letters.length]].filter((side = '') =>
      /[a-z]/i.test(side),
    ).length;
    sum += letters.length * scoreOf({ letters, latinSides });
    count += letters.length;
  }
  return count && sum / count;
}

function everydayLetters({ name, leads, trails }: DoubleBytePage): Set<string> {
  const within = (ranges: readonly Range[]): number[] =>
    ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
  const pairs = within(leads).flatMap((lead) => within(trails).flatMap((trail) => [lead, trail]));
  return new Set(new TextDecoder(name).decode(Uint8Array.from(pairs)));
}

function doubleByteScore(text: string, page: DoubleBytePage): number {
  const everyday = everydayLetters(page);
  return meanScore(text, ({ letters, latinSides }) => {
    const isAlone = letters.length === 1;
    const scoreOf = (letter: string): number => {
      if (page.familiar.includes(letter)) return isAlone && latinSides === 2 ? 0 : 1;
      if (!everyday.has(letter)) return -1;
      return isAlone ? 0 : 0.5;
    };
    return [...letters].reduce((sum, letter) => sum + scoreOf(letter), 0) / letters.length;
  });
}

/** Any bytes are letters in Windows-1251, but only its own make words with a vowel and capitals in their place. */
function cyrillicScore({ letters, latinSides }: Word): number {
  const word = letters.replace(/[№«»°–—]/g, '');
  if (!/^[А-ЯЁЄІЇҐ]*[а-яёєіїґ]*$/.test(word) || (latinSides > 0 && word.length < 3)) return -1;
  if (word.length < 3) return 0.3;
  return /[аеиоуыэюяєії]/i.test(word) && !/^[А-Я]{2,}[а-я]/.test(word) ? 0.7 : 0.2;
}

/** Undefined where the bytes are clearly in none of them. */
export function clearCodePage(bytes: Uint8Array): string | undefined {
  const scores = DOUBLE_BYTE_PAGES.map((page) => {
    const text = decodeAs(page.name, bytes);
    return { name: page.name, score: text === undefined ? 0 : doubleByteScore(text, page) };
  });
  scores.push({ name: 'Windows-1251', score: meanScore(new TextDecoder('windows-1251').decode(bytes), cyrillicScore) });
  const best = scores.reduce((found, each) => (each.score > found.score ? each : found));
  return best.score >= CLEAR ? best.name : undefined;
}
