// The common Japanese sizes, in mm.

/** JIS G 3192 H sections, as depth x width x web x flange, under their root radius. */
export const H_SIZES: Readonly<Record<number, string>> = {
  8: `100x50x5x7 100x100x6x8 125x60x6x8 125x125x6.5x9 148x100x6x9 150x75x5x7 150x150x7x10 175x90x5x8 194x150x6x9
    198x99x4.5x7 200x100x5.5x8 248x124x5x8 250x125x6x9`,
  13: `175x175x7.5x11 200x200x8x12 244x175x7x11 250x250x9x14 294x200x8x12 298x149x5.5x8 300x150x6.5x9 300x300x10x15
    340x250x9x14 346x174x6x9 350x175x7x11 350x350x12x19 390x300x10x16 396x199x7x11 400x200x8x13 440x300x11x18
    446x199x8x12 450x200x9x14 482x300x11x15 488x300x11x18 496x199x9x14 500x200x10x16 582x300x12x17 588x300x12x20
    594x302x14x23 596x199x10x15 600x200x11x17`,
  18: `692x300x13x20 700x300x13x24 792x300x14x22 800x300x14x26 890x299x15x23 900x300x16x28 912x302x18x34
    918x303x19x37`,
  22: '400x400x13x21 414x405x18x28 428x407x20x35 458x417x30x50 498x432x45x70',
};

export interface BoxSeries {
  readonly prefix: string;
  /** The outer radius of a corner, in wall thicknesses. */
  readonly cornerRadius: number;
  /** The wall thicknesses of each depth x width. */
  readonly sizes: Readonly<Record<string, readonly number[]>>;
}

/** Roll-formed columns, JIS G 3466 tubes, and press-formed columns. A name without a series takes the first that has it. */
export const BOX_SERIES: readonly BoxSeries[] = [
  {
    prefix: 'BCR',
    cornerRadius: 2.5,
    sizes: {
      '200x200': [6, 8, 9, 12],
      '250x250': [6, 8, 9, 12, 14, 16],
      '300x300': [6, 8, 9, 12, 14, 16, 19],
      '350x350': [9, 12, 14, 16, 19, 22],
      '400x400': [9, 12, 14, 16, 19, 22],
      '450x450': [9, 12, 14, 16, 19, 22],
      '500x500': [12, 14, 16, 19, 22],
      '550x550': [16, 19, 22],
    },
  },
  {
    prefix: 'STKR',
    cornerRadius: 2,
    sizes: {
      '50x50': [1.6, 2.3, 3.2],
      '60x60': [1.6, 2.3, 3.2],
      '75x75': [2.3, 3.2, 4.5],
      '100x50': [2.3, 3.2, 4.5],
      '100x100': [2.3, 3.2, 4.5, 6, 9, 12],
      '125x75': [2.3, 3.2, 4.5, 6],
      '125x125': [3.2, 4.5, 6, 9, 12],
      '150x100': [3.2, 4.5, 6, 9],
      '150x150': [4.5, 6, 9],
      '175x175': [4.5, 6, 9],
      '200x100': [4.5, 6, 9],
      '200x150': [4.5, 6, 9],
      '200x200': [4.5, 6, 8, 9, 12],
      '250x150': [6, 9, 12],
      '250x250': [6, 8, 9, 12],
      '300x200': [6, 9, 12],
      '300x300': [6, 9, 12],
      '350x350': [9, 12],
      '400x200': [6, 9, 12],
    },
  },
  {
    prefix: 'BCP',
    cornerRadius: 3.5,
    sizes: {
      '400x400': [12, 16, 19, 22, 25, 28, 32],
      '450x450': [12, 16, 19, 22, 25, 28, 32, 36],
      '500x500': [12, 16, 19, 22, 25, 28, 32, 36, 40],
      ...Object.fromEntries(
        [550, 600, 650, 700, 750, 800].map((side) => [`${side}x${side}`, [16, 19, 22, 25, 28, 32, 36, 40]]),
      ),
      ...Object.fromEntries([850, 900, 950, 1000].map((side) => [`${side}x${side}`, [19, 22, 25, 28, 32, 36, 40]])),
    },
  },
];
