<script lang="ts">
  import Ends from '@lucide/svelte/icons/move-horizontal';
  import Remove from '@lucide/svelte/icons/x';
  import type { Parts } from '../../core/editing/selection';
  import { PART_LISTS, type PartList } from '../../core/model/part-lists';
  import { formulaOf, readingOf } from '../../core/studies/sweep/reading';
  import { alphaName } from '../../core/studies/sweep/step-tables';
  import { IconButton, NumberField, Popover, Slider } from '../controls';
  import { doc, selection } from '../document/document.svelte';
  import { brief } from '../results';
  import { partsOf, PROPERTY_LABELS } from './slider-choice';
  import type { StudySlider } from './slider.svelte';
  import SliderOptions from './SliderOptions.svelte';
  import { study } from './state.svelte';

  let { card }: { card: StudySlider } = $props();

  const { parameter, variation, range, min, max } = $derived(card);
  const isActive = $derived(card === study.active);
  const several = $derived(study.cards.length > 1);
  const label = $derived(alphaName(study.sliders.indexOf(card), study.sliders.length));
  const names = $derived.by(() => {
    if (!parameter) return card.isOrphaned ? 'Its parts are gone' : 'Nothing selected';
    return namesOf(partsOf(doc.model, parameter));
  });
  const selected = $derived(namesOf(selection));

  function namesOf(parts: Parts): string {
    const listed = (list: PartList): string =>
      parts[list].size > 3 ? `${parts[list].size.toLocaleString('en')} ${list}` : [...parts[list]].join(', ');
    return PART_LISTS.map(listed).filter(Boolean).join(', ');
  }
</script>

<div class="card" class:active={several && isActive} role="group" aria-label="Slider of {names}">
  <header class="row">
    {#if !isActive}
      <button
        class="quiet name"
        title="Select these parts, to change what this slider varies"
        onclick={() => study.activate(card)}
      >
        <span>{parameter ? `${PROPERTY_LABELS[parameter.property]} of ` : ''}{names}</span>
      </button>
    {:else}
      <span class="name" title={names}><i></i><span>{names}</span></span>
    {/if}
    {#if typeof variation === 'object' && !range.isWhole}
      <Popover icon={Ends} label="Range of the slider">
        <NumberField
          label="Least α"
          value={min}
          min={range.least}
          max={max - card.step}
          onchange={(end) => card.setEnds(end, max)}
        />
        <NumberField
          label="Greatest α"
          value={max}
          above={min}
          max={range.most}
          onchange={(end) => card.setEnds(min, end)}
        />
      </Popover>
    {/if}
    {#if several}<IconButton icon={Remove} label="Remove the slider" onclick={() => study.removeSlider(card)} />{/if}
  </header>
  {#if parameter && isActive}<SliderOptions {card} {parameter} />{/if}
  {#if typeof variation === 'string'}
    <p class="problem" role="alert">{variation}</p>
  {:else if variation && parameter}
    <Slider
      {label}
      note={formulaOf(parameter)}
      value={card.alpha}
      {min}
      {max}
      step={card.step}
      origin={0}
      limits={{ min: range.least, max: range.most }}
      onchange={(alpha) => study.move(card, alpha)}
    />
    <div class="scale hint">
      <span>{brief(min)}</span><output>{readingOf(variation, card.alpha)}</output><span>{brief(max)}</span>
    </div>
  {:else if isActive}
    <p class="hint">
      Click a member, wall, slab, node or link in the view; Shift-click adds more. Two nodes can take a new brace.
    </p>
  {/if}
  {#if isActive && study.isOtherSelected}
    <button class="instead" title="Put the selection on this slider: {selected}" onclick={() => card.take(selection)}>
      <span>Vary {selected} instead</span>
    </button>
  {/if}
</div>

<style>
  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
    padding: 4px 9px 8px;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--panel);
  }
  .active {
    border-color: var(--selected);
  }
  header {
    gap: 0;
    height: var(--control);
    margin-right: -5px;
  }
  .name,
  button.name {
    display: flex;
    flex: 1;
    gap: 7px;
    align-items: center;
    justify-content: start;
    min-width: 0;
    color: var(--text);
    font-weight: 600;
  }
  button.name {
    margin-left: -7px;
  }
  .instead {
    min-width: 0;
  }
  .instead span,
  .name span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  i {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--selected);
  }
  .scale {
    display: flex;
    gap: 8px;
    justify-content: space-between;
    margin-top: -4px;
  }
  .scale span {
    flex: none;
  }
  output {
    color: var(--text);
    text-align: center;
  }
  .problem {
    color: var(--danger);
    overflow-wrap: anywhere;
  }
</style>
