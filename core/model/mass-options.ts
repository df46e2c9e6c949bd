// What the model's settings make of its parts' own mass.
import { findLoadCase } from './load-cases';
import type { Model } from './schema';

/** Mass can be kept to some directions, or moved to the storeys, only once it is lumped. */
export const movesMass = ({ massOptions }: Pick<Model, 'massOptions'>): boolean =>
  Boolean(massOptions?.directions ?? massOptions?.atStoreys);
export const hasLumpedMass = (model: Model): boolean => model.massMatrix === 'lumped' || movesMass(model);

const selfWeights = new WeakMap<Model, number>();

/** How many times the mass sources count the self-weight. */
export function sourcedSelfWeight(model: Model): number {
  if (!selfWeights.has(model)) {
    const sum = model.massSources
      .filter(({ selfWeight }) => selfWeight)
      .reduce((total, { case: id, factor = 1 }) => total + factor * (findLoadCase(model, id).selfWeight ?? 0), 0);
    selfWeights.set(model, Math.max(sum, 0));
  }
  return selfWeights.get(model) as number;
}

/** The factor on density × volume, for a part with these modifiers of its mass and its weight. */
export const ownMassFactor = (model: Model, mass: number, weight: number): number =>
  (model.massOptions?.ownMass === false ? 0 : mass) + sourcedSelfWeight(model) * weight;
