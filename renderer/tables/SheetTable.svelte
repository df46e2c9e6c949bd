<!-- One list of the model as a spreadsheet: its keys, its clipboard, and its tie to the selection. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { columnChoices } from '../../core/editing/sheets/column';
  import { SHEETS } from '../../core/editing/sheets/sheets';
  import { doc } from '../document/document.svelte';
  import CellEditor from './CellEditor.svelte';
  import { readBlock, writeBlock } from './clipboard';
  import { movedBy, type Cursor } from './cursor';
  import Grid from './Grid.svelte';
  import type { SheetView } from './sheet-view.svelte';

  let { sheet }: { sheet: SheetView } = $props();

  let grid: Grid;
  let editor: CellEditor;
  const anchor = $derived(sheet.cursor.anchor);
  const column = $derived(sheet.columns[anchor.column]);

  $effect(() => sheet.followSelection());
  $effect(() => {
    const place = sheet.sought;
    if (place) untrack(() => grid.scrollTo(place, true));
  });

  export function focus(): void {
    editor.focus();
  }

  function onpoint(cursor: Cursor, byNumber: boolean): void {
    editor.commit();
    sheet.move(cursor, byNumber);
  }

  function onkey(event: KeyboardEvent): void {
    const command = event.ctrlKey || event.metaKey;
    const moved = movedBy(event, sheet.cursor, sheet.last, grid.pageLines());
    if (moved) {
      sheet.move(moved);
      if (event.key.toLowerCase() !== 'a') grid.scrollTo(moved.head);
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      if (command || sheet.holdsWholeRows) sheet.deleteRows();
      else sheet.clear();
    } else if (command && event.key.toLowerCase() === 'd') sheet.fillDown();
    else if (event.key === 'Escape' && sheet.complaint) sheet.dismiss();
    else return void (event.key === 'Escape' && (event.target as HTMLElement).blur());
    event.preventDefault();
  }

  function onclipboard(event: ClipboardEvent): void {
    event.preventDefault();
    const data = event.clipboardData;
    if (event.type === 'paste')
      return void (data?.types.includes('text/plain') && sheet.paste(readBlock(data.getData('text/plain'))));
    data?.setData('text/plain', writeBlock(sheet.block()));
    if (event.type === 'cut') sheet.clear();
  }
</script>

<svelte:window onkeyup={() => sheet.settle()} onmouseup={() => sheet.settle()} />

<Grid
  bind:this={grid}
  label={SHEETS[sheet.name].title}
  headings={sheet.headings}
  lines={sheet.last.line + 1}
  look={(line) => sheet.look(line)}
  cursor={sheet.cursor}
  {onpoint}
  onopen={() => editor.open()}
>
  <CellEditor
    bind:this={editor}
    label="{column.title}, row {sheet.look(anchor.line).number.text}"
    text={sheet.text(anchor)}
    numeric={column.kind === 'number'}
    choices={columnChoices(column, doc.model)}
    onenter={(text) => sheet.type(text)}
    {onkey}
    {onclipboard}
  />
</Grid>
