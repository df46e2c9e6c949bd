import { PALETTES } from '../theme/palette';
import { homeCamera, type Camera } from './camera';
import { SWING } from './displacement';
import { layoutOf } from './layout';
import { Pen } from './pen';
import { DEFAULT_SWITCHES, type Picture, type Switches } from './picture';
import { Scene } from './scene';
import { drawSymbols } from './symbols';

interface Options {
  readonly width?: number;
  readonly height?: number;
  readonly show?: Partial<Switches>;
  /** In place of the fitted home view. */
  readonly camera?: Camera;
  readonly gain?: number;
}

const PIXEL_RATIO = 2;

/** A PNG data URL, in the light theme. It needs no view on the screen. */
export function modelPng(
  picture: Picture,
  { width = 640, height = 480, show, gain = 1, ...more }: Options = {},
): string {
  const layout = layoutOf(picture.model);
  const room = picture.shape ? SWING * layout.size : 0;
  const camera = more.camera ?? homeCamera(picture.model.kind, layout.outline, { width, height }, room);
  const [switches, palette] = [
    { ...DEFAULT_SWITCHES, ...show },
    { ...PALETTES.light, view: '#ffffff' },
  ];

  const [layers, flat] = [document.createElement('canvas'), document.createElement('canvas')];
  const scene = new Scene(layers);
  scene.show(picture, switches, palette);
  scene.draw(camera, 0, gain, PIXEL_RATIO);
  const context = Object.assign(flat, { width: layers.width, height: layers.height }).getContext('2d')!;
  context.drawImage(layers, 0, 0);
  scene.dispose();
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  drawSymbols(new Pen(context, camera, palette), picture, switches);
  return flat.toDataURL('image/png');
}
