<!-- A section to scale in its local axes, beside its properties. -->
<script lang="ts">
  import { outerSize } from '../../core/editing/edits/reshape';
  import { QUANTITIES, unitLabel } from '../../core/model/quantities';
  import type { PrismaticSection } from '../../core/model/schema';
  import { sectionProperties } from '../../core/model/sections';
  import type { Units } from '../../core/model/units';
  import { significant } from '../../core/presentation/numbers';
  import { sectionOutline } from './section-outline';

  let { section, units }: { section: PrismaticSection; units: Units } = $props();

  const SIZE = 60;
  const { b, h } = $derived(outerSize(section));
  const properties = $derived(sectionProperties(section));
</script>

<div class="preview">
  <svg viewBox="-44 -50 100 88" role="img" aria-label="Section {section.id}">
    <path
      class="outline"
      class:general={section.shape === 'general'}
      d={sectionOutline(section, SIZE / Math.max(b, h))}
    />
    <path class="axes" d="M42 0H0V-38" />
    <text x="48" y="3">y</text>
    <text x="0" y="-41">z</text>
  </svg>
  <dl>
    {#each ['A', 'Iy', 'Iz', 'J'] as const as name (name)}
      <dt>{name}</dt>
      <dd>{significant(properties[name], 4)} <span>{unitLabel(QUANTITIES.sections[name], units)}</span></dd>
    {/each}
  </dl>
</div>

<style>
  .preview {
    display: grid;
    grid-template-columns: minmax(0, 42fr) minmax(0, 58fr);
    gap: 8px;
    align-items: center;
  }
  svg {
    width: 100%;
    height: 88px;
  }
  .outline {
    fill: color-mix(in srgb, var(--accent) 35%, transparent);
    fill-rule: evenodd;
    stroke: var(--accent);
    stroke-width: 0.8;
  }
  .general {
    fill: none;
    stroke-dasharray: 3 2;
  }
  .axes {
    fill: none;
    stroke: var(--muted);
    stroke-dasharray: 4 2;
    stroke-width: 0.6;
  }
  text {
    fill: var(--muted);
    font-size: 10px;
    text-anchor: middle;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 2px 6px;
    margin: 0 8px;
  }
  dt,
  span {
    color: var(--muted);
  }
  dd {
    margin: 0;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
</style>
