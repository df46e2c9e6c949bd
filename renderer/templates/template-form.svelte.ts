// What the user has typed into a template, and the model or the errors that it gives.
import { materialPresets, sectionPresets } from '../../core/editing/presets';
import { InputError, inputProblem } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import { readNumber, readSeries, writeSeries } from '../../core/model/typed-values';
import { converter } from '../../core/model/unit-conversion';
import type { Units } from '../../core/model/units';
import { worded } from '../../core/presentation/message';
import { counted } from '../../core/presentation/numbers';
import { TEMPLATE_UNITS, TEMPLATES, type Template, type TemplateField, type TemplateName } from './templates';

const CONCRETE_SECTIONS: Record<string, string> = { Columns: 'RC800x800', Beams: 'RC400x800' };
const AMERICAN_STEEL: Record<string, string> = { Material: 'Steel ASTM', Columns: 'W14x132', Beams: 'W24x76' };

const isAmerican = ({ force }: Units): boolean => force === 'kip' || force === 'lbf';

export class TemplateForm {
  readonly template: Template;
  #units = $state.raw(TEMPLATE_UNITS);
  #typed = $state<Record<string, string>>({});

  constructor(name: TemplateName) {
    this.template = TEMPLATES[name];
  }

  readonly outcome: { model?: Model; error?: string } = $derived.by(() => {
    const { fields, build } = this.template;
    if (fields.some((field) => this.error(field))) return {};
    const labelled = (label: string): TemplateField => fields.find((field) => field.label === label) as TemplateField;
    let model: Model | undefined;
    const error = inputProblem(() => {
      model = build({
        units: this.#units,
        numbers: (label) => this.#numbers(labelled(label)),
        choice: (label) => this.text(labelled(label)),
      });
    });
    return { model, error };
  });

  get units(): Units {
    return this.#units;
  }

  /** Converts what was typed; a field left alone gets a round default in the new units. */
  set units(chosen: Units) {
    // Nobody wants kips with tonnes.
    const changesSystem = chosen.mass && isAmerican(chosen) !== isAmerican(this.#units);
    const units: Units = changesSystem ? { ...chosen, mass: isAmerican(chosen) ? 'lb' : 't' } : chosen;
    const convert = converter(this.#units, units);
    for (const field of this.template.fields) {
      if ('quantity' in field && field.label in this.#typed && !this.error(field))
        this.type(field, writeSeries(this.#numbers(field).map((value) => convert(value, field.quantity))));
    }
    this.#units = units;
  }

  text(field: TemplateField): string {
    if (field.label in this.#typed) return this.#typed[field.label];
    if (!('quantity' in field)) {
      const usual = this.#isConcrete() ? CONCRETE_SECTIONS : isAmerican(this.#units) ? AMERICAN_STEEL : {};
      return usual[field.label] ?? field.initial;
    }
    const convert = converter(TEMPLATE_UNITS, this.#units);
    return writeSeries(field.initial.map((value) => Number(convert(value, field.quantity).toPrecision(2))));
  }

  type(field: TemplateField, text: string): void {
    this.#typed[field.label] = text;
  }

  error(field: TemplateField): string | undefined {
    return inputProblem(() => this.#numbers(field));
  }

  /** How a series was understood: "10 storeys, total 36.9 m". */
  reading(field: TemplateField): string | undefined {
    if (field.kind !== 'series' || field.quantity !== 'length' || this.error(field)) return undefined;
    const values = this.#numbers(field);
    const total = Number(values.reduce((sum, value) => sum + value).toPrecision(6));
    return `${counted(values.length, field.noun ?? 'value')}, total ${total} ${this.#units.length}.`;
  }

  /** The one material serves every member, so a section that is meant for the other kind is pointed out. */
  caution(field: TemplateField): string | undefined {
    if (field.kind !== 'section') return undefined;
    const preset = sectionPresets(this.#units).find(({ entry }) => entry.id === this.text(field));
    if (!preset || Boolean(preset.isConcrete) === this.#isConcrete()) return undefined;
    return worded(this.#isConcrete() ? { code: 'screens.steelShapeInConcrete' } : { code: 'screens.solidSteel' });
  }

  #isConcrete(): boolean {
    return materialPresets(this.#units).some(
      ({ isConcrete, entry }) => entry.id === this.#typed.Material && isConcrete,
    );
  }

  #numbers(field: TemplateField): number[] {
    if (!('quantity' in field)) return [];
    if (field.kind === 'series') return readSeries(this.text(field));
    const value = readNumber(this.text(field));
    if (value > 0 || (value === 0 && field.mayBeZero)) return [value];
    throw new InputError(field.mayBeZero ? { code: 'screens.negative' } : { code: 'screens.notPositive' });
  }
}
