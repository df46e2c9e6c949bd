/** Runs in the page. Names each text or control that is cut off, squeezed out of its box, or under another. */
export function layoutFaults() {
  const faults = [];
  const name = (element) => `"${(element.ariaLabel ?? element.textContent).trim().slice(0, 50)}"`;

  /** The part of a box that can be seen. What is scrolled away or ends in an ellipsis is no fault. */
  function inSight(element, { left, right, top, bottom }) {
    for (let box = element; box; box = box.parentElement) {
      const style = getComputedStyle(box);
      const clips = /strict|paint/.test(style.contain);
      if (box.matches('input, select, textarea') || (style.overflow === 'visible' && !clips)) continue;
      const edge = box.getBoundingClientRect();
      const scrolls = (overflow) => /auto|scroll/.test(overflow) && !box.matches('[role=tablist]');
      const cutAcross = left < edge.left - 1 || right > edge.right + 1;
      const cutDown = top < edge.top - 2 || bottom > edge.bottom + 2;
      if (cutAcross && !scrolls(style.overflowX) && style.textOverflow !== 'ellipsis')
        faults.push(`${name(element)} is cut off at the side`);
      if (cutDown && !scrolls(style.overflowY)) faults.push(`${name(element)} is cut off above or below`);
      left = Math.max(left, edge.left);
      right = Math.min(right, edge.right);
      top = Math.max(top, edge.top);
      bottom = Math.min(bottom, edge.bottom);
      if (right <= left || bottom <= top) return [];
    }
    return [{ element, left, right, top, bottom }];
  }

  const seen = [];
  const walker = document.createTreeWalker(
    document.querySelector('.app'),
    NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT,
  );
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node instanceof Element ? node : node.parentElement;
    if (!element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true })) continue;
    if (node instanceof Text && node.data.trim() && !element.closest('select, textarea')) {
      const range = document.createRange();
      range.selectNode(node);
      seen.push(...[...range.getClientRects()].flatMap((rect) => inSight(element, rect)));
    } else if (node === element && element.matches('button, input, select, textarea')) {
      seen.push(...inSight(element, element.getBoundingClientRect()));
      const overflows = element.scrollWidth > element.clientWidth + 1;
      if (overflows && element.matches('button, input') && getComputedStyle(element).overflow === 'visible')
        faults.push(`${name(element)} is wider than its box`);
    }
  }

  // Rows pass under a table's heading by design.
  const isPinned = ({ element }) => element.closest('thead, [role=columnheader], [role=rowheader]') !== null;
  for (const [at, a] of seen.entries()) {
    for (const b of seen.slice(at + 1)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      const nested = a.element.contains(b.element) || b.element.contains(a.element);
      if (across > 2 && down > 4 && !nested && isPinned(a) === isPinned(b))
        faults.push(`${name(a.element)} overlaps ${name(b.element)}`);
    }
  }
  return [...new Set(faults)];
}
