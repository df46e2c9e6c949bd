// The sliders as the screens hold them, set up or not.
import * as z from 'zod';
import type { Carrier } from '../../editing/carry-over';
import type { Parts } from '../../editing/selection';
import { PART_LISTS, type PartList } from '../../model/part-lists';
import { amountQuantity, isAmount, modifierSchema, PROPERTIES } from '../../parameters/parameters';
import { alphaField, carried, idIn } from '../fields';

/** What to vary of some parts. What is left out, or no longer fits the model, takes a default. */
export const choiceSchema = z.object({
  property: z.enum(PROPERTIES).optional(),
  candidates: z.array(z.string()).optional(),
  per: z.number().positive().optional(),
  section: z.string().optional(),
  material: z.string().optional(),
  modifiers: z.array(modifierSchema).optional(),
  eachStorey: z.boolean().optional(),
  thickness: z.number().positive().optional(),
});

export type Choice = z.output<typeof choiceSchema>;

function carriedChoice(choice: Choice, { before, id, amount }: Carrier, { parts }: { parts?: unknown }): Choice {
  const { property, candidates, per, section, material, modifiers, eachStorey, thickness } = choice;
  const { members = [], areas = [], links = [] } = parts as Partial<PartIds>;
  const isOfAreas = members.length === 0 && areas.length > 0;
  return {
    property,
    candidates: candidates?.map((name) => id(isOfAreas ? 'areaSections' : 'sections', name)),
    per:
      per && isAmount(choice)
        ? amount(per, amountQuantity(before, choice.property, isOfAreas && property === 'addedMass' ? areas : links))
        : undefined,
    section: section && id('sections', section),
    material: material && id('materials', material),
    modifiers,
    eachStorey,
    thickness: thickness && amount(thickness, 'length'),
  };
}

export type PartIds = Record<PartList, string[]>;

export const partIdsSchema = z.object(
  Object.fromEntries(PART_LISTS.map((list) => [list, z.array(idIn(list)).default([])])),
) as unknown as z.ZodType<PartIds>;

export const partIds = (parts: Parts): PartIds =>
  Object.fromEntries(PART_LISTS.map((list) => [list, [...parts[list]]])) as PartIds;

export const cardSchema = z.object({
  parts: partIdsSchema,
  choice: carried(choiceSchema, carriedChoice),
  /** Where the user left it, which holds for one kind of parameter. */
  place: z
    .object({ kind: z.string(), alpha: alphaField, ends: z.tuple([alphaField, alphaField]).optional() })
    .optional(),
});

export type Card = z.output<typeof cardSchema>;
