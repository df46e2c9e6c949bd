<script lang="ts">
  import { untrack } from 'svelte';
  import { LIMITS } from '../../core/model/limits';
  import { fieldLimits } from '../../core/studies/fields';
  import {
    EIGEN_METHODS,
    POLYNOMIAL_METHODS,
    SOLVER_SETTINGS,
    type SolverSettingName,
  } from '../../core/studies/matrices/solver-settings';
  import { Group, NumberField, Screen, Select } from '../controls';
  import { attempt } from '../host';
  import { recallInto } from '../project/choices.svelte';
  import { RunButton, RunResults, SavedStudies, StatusEvidence } from '../results';
  import { addModelMatrices, exportModelMatrices } from './library';
  import MatrixSlot from './MatrixSlot.svelte';
  import type { MatrixProblem } from './problem.svelte';
  import ProblemResults from './ProblemResults.svelte';

  let props: { problem: MatrixProblem } = $props();

  const problem = untrack(() => props.problem);
  const { run } = problem;
  const isPencil = problem.descriptor.name === 'eigen';
  const { choices } = problem;
  const capitalised = <Word extends string>(value: Word): { value: Word; label: string } => ({
    value,
    label: value[0].toUpperCase() + value.slice(1),
  });
  const BALANCING = ['auto', 'on', 'off'] as const;

  function setDegree(degree: number): void {
    choices.matrices = Array.from({ length: degree + 1 }, (_, k) => choices.matrices[k] ?? '');
  }

  async function useModel(): Promise<void> {
    choices.matrices = await addModelMatrices(isPencil ? ['K', 'M'] : ['K', 'C', 'M']);
  }

  run.auto(() => problem.isSmall);
  problem.outdated.auto(() => true);
</script>

<Screen>
  {#snippet sidebar()}
    <Group title={isPencil ? 'Matrices' : 'Coefficients'}>
      <p>{isPencil ? 'A x = λ B x' : '(A₀ + λ A₁ + λ² A₂ + …) x = 0'}</p>
      {#if !isPencil}
        <NumberField
          label="Degree"
          value={choices.matrices.length - 1}
          onchange={setDegree}
          integer
          min={1}
          max={LIMITS.polynomialDegree}
        />
      {/if}
      {#each problem.records as record, k (k)}
        <MatrixSlot
          label={problem.label(k)}
          {record}
          none={isPencil && k ? 'Identity' : 'Choose…'}
          onchange={(name) => (choices.matrices = choices.matrices.map((own, at) => (at === k ? name : own)))}
        />
      {/each}
      <button onclick={() => attempt('The model has no matrices yet', useModel)}>
        Use the model’s {isPencil ? 'K and M' : 'K, C and M'}
      </button>
    </Group>
    <Group title="Solver">
      <NumberField
        label="Eigenvalues"
        bind:value={choices.count}
        {...fieldLimits(problem.descriptor.settings.shape.count)}
      />
      <Select
        label="By modulus"
        options={(['smallest', 'largest'] as const).map(capitalised)}
        bind:value={choices.which}
      />
      <Select
        label="Method"
        options={[...(isPencil ? EIGEN_METHODS : POLYNOMIAL_METHODS)].map(capitalised)}
        bind:value={choices.method}
      />
      <details>
        <summary>Settings</summary>
        <div class="settings">
          <Select
            label="Balancing"
            options={BALANCING.map(capitalised)}
            value={choices.settings.balance === undefined ? 'auto' : choices.settings.balance ? 'on' : 'off'}
            onchange={(choice) =>
              (choices.settings = { ...choices.settings, balance: choice === 'auto' ? undefined : choice === 'on' })}
          />
          {#each Object.entries(SOLVER_SETTINGS) as [key, { help, ...field }] (key)}
            {@const name = key as SolverSettingName}
            <div title={capitalised(help).label}>
              <NumberField
                {...field}
                value={choices.settings[name]}
                onchange={(value) => (choices.settings = { ...choices.settings, [name]: value })}
                optional
                placeholder="auto"
              />
            </div>
          {/each}
        </div>
      </details>
      <RunButton {run} label="Solve" />
    </Group>
    <Group title="Export">
      <button onclick={() => attempt('The matrices were not exported', exportModelMatrices)}>
        Export the model’s K, M and C…
      </button>
    </Group>
    <SavedStudies
      study={problem.descriptor.study}
      settings={problem.settings}
      onrecall={(saved: typeof problem.settings) => recallInto(choices, saved)}
    />
  {/snippet}
  <RunResults
    {run}
    warnings={[...(problem.outdated.current ?? []), ...(run.current?.warnings ?? [])]}
    empty="Open or paste {isPencil
      ? 'A, and B if there is one'
      : 'each matrix'}, or use the model’s, and press Solve. Files may be Matrix Market (.mtx, .mtx.gz) or CSV."
  >
    {#snippet children(result)}<ProblemResults {problem} {result} />{/snippet}
  </RunResults>
  {#snippet status()}<StatusEvidence evidence={run.current && problem.descriptor.evidence(run.current)} />{/snippet}
</Screen>

<style>
  summary {
    color: var(--muted);
    cursor: pointer;
  }

  .settings {
    display: grid;
    gap: 6px;
    margin-top: 6px;
  }
</style>
