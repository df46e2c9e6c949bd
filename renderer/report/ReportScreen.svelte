<script lang="ts">
  import { LIMITS } from '../../core/model/limits';
  import { Checkbox, Group, NumberField, Screen, TextBox } from '../controls';
  import { attempt, saveExport, savePdf } from '../host';
  import { counted, exportName, RunButton, RunResults, Verdict } from '../results';
  import { author, candidates, choices, isIncluded, report, type Candidate } from './report.svelte';

  const saved = $derived(candidates().filter(({ isSaved }) => isSaved));
  const unsaved = $derived(candidates().filter(({ isSaved }) => !isSaved));
  const failed = $derived(report.current?.sections.filter(({ failure }) => failure) ?? []);
  const warnings = $derived(report.current?.sections.flatMap((section) => section.warnings).length ?? 0);

  function save(extension: 'pdf' | 'html'): void {
    const html = report.current?.html;
    const write = extension === 'pdf' ? savePdf : saveExport;
    if (html) void attempt('The report was not saved', () => write(exportName('Report', extension), html));
  }

  /** The page has no address of its own, so its links to its sections are followed here. */
  function followLinks({ contentDocument: page }: HTMLIFrameElement): void {
    page?.addEventListener('click', (event) => {
      const target = (event.target as Element).closest('a')?.getAttribute('href');
      if (!target) return;
      event.preventDefault();
      page.querySelector(target)?.scrollIntoView();
    });
  }

  report.auto();
</script>

{#snippet box(candidate: Candidate)}
  <Checkbox
    label={candidate.study.name}
    bind:checked={
      () => isIncluded(candidate), (checked) => (choices.picked = { ...choices.picked, [candidate.key]: checked })
    }
  />
{/snippet}

<Screen>
  {#snippet sidebar()}
    <Group title="Calculation report">
      <TextBox
        label="Prepared by"
        text={author.value}
        onchange={(event) => (author.value = event.currentTarget.value)}
      />
      <NumberField label="Modes" bind:value={choices.modes} min={1} max={LIMITS.modes} integer />
      <NumberField label="Rows per table" bind:value={choices.mostRows} min={1} integer />
      <Checkbox label="Model tables" bind:checked={choices.withModelTables} />
      <RunButton run={report} label="Make the report" />
      <div class="row">
        <button class:primary={report.current} disabled={!report.current} onclick={() => save('pdf')}>Save PDF…</button>
        <button disabled={!report.current} onclick={() => save('html')}>Save HTML…</button>
      </div>
    </Group>
    <Group title="Saved studies">
      {#each saved as candidate (candidate.key)}{@render box(candidate)}{/each}
      <p class="hint">
        {saved.length
          ? 'Each is run afresh on the model as it is now.'
          : 'Save a study on any screen, and it is run afresh for the report.'}
      </p>
    </Group>
    {#if unsaved.length}
      <Group title="On the screens, not saved">
        {#each unsaved as candidate (candidate.key)}{@render box(candidate)}{/each}
      </Group>
    {/if}
  {/snippet}
  <RunResults run={report} empty="Choose what to include, and press Make the report.">
    {#snippet children({ html })}
      <iframe
        title="Report"
        sandbox="allow-same-origin"
        srcdoc={html}
        onload={(event) => followLinks(event.currentTarget as HTMLIFrameElement)}
      ></iframe>
    {/snippet}
  </RunResults>
  {#snippet status()}
    {#if report.current}
      <Verdict good={failed.length === 0}>
        {failed.length
          ? `No result for ${failed.map(({ title }) => title).join(', ')}`
          : counted(report.current.sections.length, 'section')}
      </Verdict>
      {#if warnings}<span>{counted(warnings, 'warning')}</span>{/if}
    {/if}
  {/snippet}
</Screen>

<style>
  iframe {
    width: 100%;
    height: 100%;
    border: 0;
  }
  .row button {
    flex: 1;
  }
</style>
