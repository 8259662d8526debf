import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DARK, LIGHT, openWindow, pathOf, textsOf } from './window.js';

test('a .bdd file: verdicts, errors, a hover, the diagram and the quick fix', async () => {
  const workbench = await openWindow('adder.bdd', LIGHT);
  const { editor, preview, page } = workbench;
  await workbench.expectVerdict('carry == fast').toBe('✓ holds');
  await workbench.expectVerdict('count carry').toContain('6 of 16');

  await workbench.goTo('let carry', 6);
  expect(await workbench.hover('6 of the 16')).toMatch(/a1.*b1.*a0.*b0/);
  await workbench.goTo('carry == hasty');
  expect(await workbench.hover('differ')).toContain('a1 = false, b1 = true, a0 = true, b0 = true');

  await workbench.quickFix('Show counterexample');
  await textsOf(preview.locator('.root text')).toEqual(expect.arrayContaining(['carry', 'hasty']));
  await textsOf(preview.locator('.rank-labels tspan')).toEqual([' = 0', ' = 1', ' = 1', ' = 1']);
  await textsOf(preview.locator('.terminal.lit text')).toEqual(['0', '1']);
  await workbench.screenshot('bdd-light');
  await workbench.goTo('let low');
  await textsOf(preview.locator('.node text')).toEqual(['a0', 'b0']);

  await workbench.addLine('check valid carry -> lo');
  await workbench.expectVerdict('carry == fast').toBe('✓ holds (stale)');
  await workbench.hover('`lo`');
  await preview.locator('.notice', { hasText: 'The file has errors' }).waitFor();
  await workbench.screenshot('bdd-stale');
  await page.keyboard.type('w');
  await editor.locator('.squiggly-error').first().waitFor({ state: 'detached' });
  await workbench.save();
  await workbench.expectVerdict('carry -> low').toMatch(/^✗/);
  await editor.locator('.squiggly-error').nth(1).waitFor();

  await workbench.goTo('carry -> low');
  await workbench.quickFix('Insert counterexample');
  await editor.locator('.view-line', { hasText: 'eval' }).waitFor();
  await workbench.save();
  await workbench.expectVerdict('eval').toContain('false');

  // An undo that leaves nothing to save is checked all the same.
  await workbench.addLine('x');
  await workbench.expectVerdict('carry == fast').toContain('stale');
  await page.keyboard.press('Control+Z');
  await workbench.expectVerdict('carry == fast').toBe('✓ holds');
});

test('Compare representations: the size in every family, and each one drawn', async () => {
  const workbench = await openWindow('families.bdd', LIGHT);
  const { preview } = workbench;
  const card = (name) => preview.getByTitle(`Draw the ${name}`, { exact: true });
  const toggle = preview.getByRole('button', { name: 'Compare representations' });
  await workbench.expectVerdict('as star_bmd').toContain('6 inner nodes');
  await workbench.openPreview();
  await workbench.goTo('let odd', 5);
  await toggle.click();
  await expect.poll(() => preview.locator('.families button').count()).toBe(11);
  await card('OFDD').click();
  await textsOf(preview.locator('.legend:visible span')).toEqual(['f₀', 'f₀ ⊕ f₁']);
  await textsOf(card('OFDD').locator('b')).toEqual([String(await preview.locator('.node').count())]);
  await card('⊕-OBDD').click();
  await preview.getByText('This is probabilistic').waitFor();
  await textsOf(preview.locator('.node text')).toContain('⊕');
  await workbench.screenshot('families-parity');

  // The comparison follows the cursor, and a number has only the numeric families.
  await workbench.goTo('let product', 5);
  await textsOf(preview.locator('.families b')).toEqual(['56', '28', '12', '6', '12']);
  await textsOf(preview.locator('.weight title')).toEqual(expect.arrayContaining(['2']));
  await preview.getByRole('button', { name: 'Fit' }).click();
  await workbench.screenshot('families-star-bmd');
  await card('BMD').click();
  await textsOf(preview.locator('.terminal text')).toEqual(expect.arrayContaining(['1', '16']));
  await workbench.screenshot('families-bmd');

  await workbench.goTo('let odd', 5);
  await toggle.click();
  await preview.locator('.families').waitFor({ state: 'hidden' });
  await textsOf(preview.locator('.legend:visible span')).toEqual(['0, false', '1, true']);
});

test('a .ctl file: verdicts, a hover, a stale preview and the quick fix', async () => {
  const workbench = await openWindow('crossing.ctl', DARK);
  const { editor, preview } = workbench;
  await workbench.expectVerdict('red -> waiting').toBe('✓ holds');
  await workbench.expectVerdict('AF cars').toMatch(/^✗/);
  await workbench.goTo('AG EF cars', 16);
  expect(await workbench.hover('reachable')).toMatch(/1 of.* 4 /);

  await workbench.openPreview();
  await workbench.addLine('INVARSPEC cars != red');
  await preview.getByText('Save it to check again').waitFor();
  await workbench.save();
  await workbench.expectVerdict('INVARSPEC').toMatch(/^✗/);
  await workbench.goTo('INVARSPEC');
  expect(await workbench.hover('state 4')).toContain('state 4: cars = red');
  await workbench.quickFix('Insert counterexample');
  await editor.locator('.view-line', { hasText: 'TRACE' }).waitFor();
  await workbench.save();
  await workbench.expectVerdict('TRACE').toMatch(/^✓/);
  await workbench.screenshot('ctl-recorded-dark');
});

test('a runaway check can be stopped from the status bar, and goes on at one click', async () => {
  const workbench = await openWindow('runaway.ctl', LIGHT);
  const status = workbench.page.locator('.statusbar-item', { hasText: 'Cofactor:' });
  await workbench.expectVerdict('INVARSPEC').toBe('… checking');
  await status.click();
  await workbench.expectVerdict('INVARSPEC').toMatch(/^\? undecided/);
  await workbench.goOnLink.waitFor();
  await workbench.screenshot('undecided-light');
  await workbench.goOn();
  await workbench.expectVerdict('INVARSPEC').toBe('… checking');
  await status.waitFor();
});

test('an import: its verdicts follow the imported file, where its names are defined', async () => {
  const workbench = await openWindow('majority.bdd', LIGHT);
  const { page } = workbench;
  await workbench.expectVerdict('atleast').toBe('✓ holds');
  await workbench.expectVerdict('count').toContain('3 of 8');

  const netlist = pathOf(page, 'carry.bench');
  writeFileSync(netlist, readFileSync(netlist, 'utf8').replace('either = OR', 'either = XOR'));
  await workbench.expectVerdict('count').toBe('= 2 of 8');

  await workbench.goTo('count', 10);
  await page.keyboard.press('F12');
  await page.locator('.monaco-editor[data-uri$="carry.bench"] .view-line').first().waitFor();
  await page.locator('.statusbar-item', { hasText: 'Ln 9, Col 1' }).waitFor();
  await page.keyboard.type('#');
  await page.getByRole('tab', { name: 'majority.bdd' }).click();
  await workbench.expectVerdict('atleast').toBe('✓ holds (stale)');
  await workbench.goTo('import', 10);
  expect(await workbench.hover('line 10')).toContain('passed');
  await workbench.screenshot('import-stale');
});

test('circuits in the Explorer are compared, counted and drawn, and the diagram is saved', async () => {
  const workbench = await openWindow('majority.bdd', DARK);
  const { page, preview } = workbench;
  await page.keyboard.press('Control+B');
  await workbench.runOn(['carry.bench', 'hasty.blif'], 'Compare Circuits');
  await page.getByRole('button', { name: 'Pair by Position' }).click();
  await preview.getByText('not equivalent').waitFor();
  await textsOf(preview.locator('.tables td')).toEqual('carry true false a false b true c true'.split(' '));
  await preview.getByText('Every input matters').waitFor();
  await workbench.screenshot('comparison');

  await workbench.runOn(['hasty.blif'], 'Count Solutions');
  await preview.getByText('3 solutions over 3 variables').waitFor();
  await workbench.runOn(['carry.bench'], 'Preview Circuit');
  await textsOf(preview.locator('.node text')).toEqual(['a', 'b', 'b', 'c']);

  await page.getByRole('tab', { name: 'Cofactor Preview' }).click();
  await page.getByRole('button', { name: /^Save Diagram As/ }).click();
  await page.getByRole('option', { name: /^DOT/ }).click();
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toMatch(/carry\.dot$/);
  await page.keyboard.press('Enter');
  await page.getByText('Saved carry.dot').first().waitFor();
  expect(readFileSync(pathOf(page, 'carry.dot'), 'utf8')).toContain('digraph');
  await workbench.screenshot('circuit-preview');
});
