import { PALETTES } from '../theme/palette';
import type { Camera } from './camera';
import { Pen } from './pen';
import type { Picture, Switches } from './picture';
import { Scene } from './scene';
import { drawSymbols } from './symbols';

const PIXEL_RATIO = 2;

/** A view as a PNG data URL: on white, at twice its size, with the shape at its peak. */
export function modelPng(picture: Picture, switches: Switches, camera: Camera, gain: number): string {
  const palette = { ...PALETTES.light, view: '#ffffff' };
  const layers = document.createElement('canvas');
  const flat = document.createElement('canvas');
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
