import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DARK, HIGH_CONTRAST, LIGHT, openWindow, pathOf, textsOf } from './window.js';

function viewOf({ page, preview }) {
  const view = preview.locator('.diagram');
  const panes = view.locator('.pane:visible');
  return {
    view,
    panes,
    press: (name) => view.getByRole('button', { name, exact: true }).click(),
    order: () => textsOf(view.locator('.grip')),
    sizes: () => textsOf(panes.locator('.size')),
    functions: () => textsOf(view.locator('.function')),
    /** Takes the name that the dialog offers, and gives the text of the file. */
    async confirmSaving(name, whenAsked?) {
      await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toContain(name);
      await page.keyboard.press('Enter');
      await whenAsked?.();
      await page.getByText(`Saved ${name}`).first().waitFor();
      return readFileSync(pathOf(page, name), 'utf8');
    },
  };
}

async function dragBetween(page, from, to) {
  await page.mouse.move(from.x + from.width / 2, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width / 2, to.y + to.height / 2, { steps: 4 });
}

test('a formula is restricted, reordered, switched, shared and saved', async () => {
  const workbench = await openWindow('pairs.bdd', LIGHT);
  const { page, editor } = workbench;
  const { view, panes, press, order, sizes, functions, confirmSaving } = viewOf(workbench);
  const grip = (name) => view.getByRole('button', { name: `Move ${name}` });
  await workbench.expectVerdict('size pairs').toContain('14 inner nodes');
  await workbench.goTo('let pairs');
  await workbench.openPreview();
  await order().toEqual([...'abcxyz']);
  await functions().toEqual(['pairs14 nodes, true on 37 of 64']);
  await textsOf(view.locator('.caption')).toContain('37');
  await workbench.screenshot('diagram-counts');

  // The picture follows while the button is still down.
  await dragBetween(page, await grip('x').boundingBox(), await grip('b').boundingBox());
  await sizes().toEqual(['8 nodes']);
  await page.mouse.up();
  await grip('x').press('Alt+ArrowDown');
  await page.keyboard.press('Alt+ArrowDown');
  await order().toEqual([...'abcxyz']);
  await sizes().toEqual(['14 nodes']);

  await view.getByRole('button', { name: 'a is true' }).press('Space');
  await view.locator('.rank-labels text', { hasText: 'y' }).first().click();
  await sizes().toEqual(['14 nodes', '5 nodes']);
  await functions().toEqual([expect.stringContaining('→ 5 nodes, true on 13 of 16')]);
  await workbench.screenshot('diagram-cofactor');
  await press('Save…');
  await page.getByRole('option', { name: /^DOT/ }).click();
  expect(await confirmSaving('pairs.dot')).toContain('pairs[a := true, y := true]');
  writeFileSync(pathOf(page, 'pairs.svg'), 'mine');
  await press('Save…');
  await page.getByRole('option', { name: /^SVG/ }).click();
  const picture = await confirmSaving('pairs.svg', async () => {
    await page
      .getByText(/already exists/)
      .first()
      .waitFor();
    expect(readFileSync(pathOf(page, 'pairs.svg'), 'utf8')).toBe('mine');
    await page.keyboard.press('Enter');
  });
  expect(picture.match(/<ellipse/g)).toHaveLength(5);
  await workbench.runCommand('Notifications: Clear All Notifications');
  await press('Table');
  await sizes().toEqual(['16 rows']);
  await textsOf(view.locator('thead th')).toEqual(['#', ...'bcxz', 'pairs[a := true, y := true]']);
  await workbench.screenshot('diagram-table');
  await press('Clear');
  await press('Tree');
  await sizes().toEqual(['63 nodes']);

  // The tree is wider than the panel.
  const viewport = panes.locator('.viewport');
  const scrolled = () => viewport.evaluate((element) => element.scrollLeft);
  const [before, box] = [await scrolled(), await viewport.boundingBox()];
  await dragBetween(page, box, { ...box, x: box.x - 120 });
  await page.mouse.up();
  expect(await scrolled()).toBeGreaterThan(before);
  await viewport.press('0');
  await expect.poll(scrolled).toBe(0);
  await viewport.press('+');
  await expect.poll(scrolled).toBeGreaterThan(0);

  await press('Reduced');
  await press('Sift');
  await view.getByText('from 14 to 6 nodes').waitFor();
  await press('Write order');
  await editor.locator('.view-line', { hasText: /^order/ }).waitFor();
  await view.getByText('Inserted an order on line 5').waitFor();
  await workbench.screenshot('diagram-written');
  await workbench.save();
  await workbench.expectVerdict('size pairs').toContain('6 inner nodes');

  await workbench.goTo('let odd');
  await sizes().toEqual(['5 nodes']);
  await press('Complement edges');
  await sizes().toEqual(['3 nodes']);
  await view.getByLabel('Add a function').selectOption('even');
  await textsOf(view.locator('.sharing')).toEqual(['3 nodes together, 6 apart']);
  await workbench.screenshot('diagram-shared');
  await press('Remove even');
  await press('Tree');
  await sizes().toEqual(['7 nodes']);
  await workbench.screenshot('diagram-tree');
  await press('Reduced');
  await view.getByLabel('Add a function').selectOption('go');
  await view.getByLabel('Value of light').selectOption('amber');
  await functions().toContain('go5 nodes, true on 12 of 24 → 1 node, true on 4 of 8×');
  await workbench.screenshot('diagram-domain');

  await workbench.goTo('sample');
  await textsOf(workbench.preview.locator('.tables:visible th')).toEqual(['a', 'light']);
  await functions().toEqual([expect.stringMatching(/^go/)]);
  await workbench.screenshot('diagram-samples');
});

test('in a failed property, a subformula is shown for the instance that is picked', async () => {
  const workbench = await openWindow('counters.smv', { ...DARK, viewport: { width: 1000, height: 680 } });
  const { view, panes, press, order, functions, confirmSaving } = viewOf(workbench);
  await workbench.expectVerdict('INVARSPEC').toContain('✗');
  await workbench.goTo('INVARSPEC');
  await workbench.openPreview();
  await workbench.selectTab('Diagram');
  await functions().toEqual([expect.stringMatching(/^n < 3 \| n = 4 in high.* 8 states$/)]);
  await workbench.goTo('INVARSPEC', 'INVARSPEC n '.length);
  await functions().toEqual([expect.stringMatching(/^n < 3 in high.* 6 states$/)]);
  await view.getByLabel('Instance', { exact: true }).selectOption('low');
  await functions().toEqual([expect.stringMatching(/^n < 3 in low.* 10 states$/)]);

  const [top, bottom] = await view.locator('.grip').allTextContents();
  await view.locator('.grip').first().press('Alt+ArrowDown');
  await order().toEqual([bottom, top]);
  await textsOf(view.locator('.rank-labels title').first()).toEqual([`${bottom}.2`]);
  await view.getByLabel('Value of low.n').selectOption('1');
  // A small panel has room for one picture.
  await press('Cofactor');
  await textsOf(panes.locator('.root text')).toEqual(['(n < 3 in low)[low.n := 1]']);
  await workbench.screenshot('diagram-model-dark');
  await press('Save order…');
  expect(await confirmSaving('counters.ord')).toBe(`${bottom}\n${top}\n`);

  // An edited model is not explored again before it is saved.
  await workbench.addLine('-- Two counters.');
  await view.locator('.order-panel[inert]').waitFor();
  await workbench.save();
  await workbench.goTo('INVARSPEC');
  await view.locator('.order-panel:not([inert])').waitFor();
});

test('a large diagram unfolds past what was first sent, and the choices outlast hiding', async () => {
  const workbench = await openWindow('wide.bdd', HIGH_CONTRAST);
  const { page } = workbench;
  const { view, panes, press, sizes } = viewOf(workbench);
  await workbench.goTo('let same');
  await workbench.openPreview();
  await textsOf(view.locator('.caption')).toContain('8,192');
  await sizes().toEqual([expect.stringMatching(/^15 of 24,573 nodes/)]);
  await workbench.screenshot('diagram-folded-high-contrast');
  const size = panes.locator('.size');
  while ((await view.locator('.rank-labels text', { hasText: 'y[' }).count()) === 0) {
    const before = await size.innerText();
    await view.locator('.folded').last().click();
    await expect.poll(() => size.innerText()).not.toBe(before);
  }
  await sizes().toEqual([expect.stringMatching(/^\d{2,3} of 24,573/)]);

  await press('Sift');
  await press('x[1] is true');
  await sizes().toEqual(['39 nodes', '37 nodes']);
  // A new file opens in front of the preview.
  await page
    .locator('.tabs-container')
    .last()
    .dblclick({ position: { x: 400, y: 15 } });
  await page.locator('iframe.webview').waitFor({ state: 'hidden' });
  await page.getByRole('tab', { name: 'Cofactor Preview' }).click();
  await sizes().toEqual(['39 nodes', '37 nodes']);
  await workbench.screenshot('diagram-sifted-high-contrast');
});
