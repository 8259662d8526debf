import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DARK, HIGH_CONTRAST, LIGHT, openWindow, pathOf, textsOf } from './window.js';

const example = (name: string) => readFileSync(`examples/${name}.ctl`, 'utf8');

const SWITCHES = `MODULE main
IVAR dial : unsigned word[32];
VAR switch : array 1..68 of boolean;
    shown : unsigned word[32];
ASSIGN init(shown) := 0ud32_0; next(shown) := dial;
`;

test('the state graph follows the cursor and stays put, and a large model is left to the simulator', async () => {
  const workbench = await openWindow('lift.ctl', LIGHT);
  const { page, preview } = workbench;
  const state = (name) => preview.locator('.state', { has: preview.getByText(name, { exact: true }) });
  await workbench.expectVerdict('AF ground').toMatch(/^✗/);
  await workbench.openPreview();
  await workbench.selectTab('States');
  await textsOf(preview.locator('.state .note')).toEqual(['no fair path', 'deadlock']);
  const place = await state('off').locator('.outline').boundingBox();

  await workbench.goTo('EX open', 10);
  await textsOf(preview.locator('.satisfying .name')).toEqual(['rising', 'sinking']);
  await workbench.goTo('AF ground', 17);
  await textsOf(preview.locator('.satisfying .name')).toEqual(['ground', 'sinking', 'jammed', 'off']);
  await textsOf(preview.locator('.state.lit .name')).toEqual(['ground', 'rising', 'top']);
  expect(await state('off').locator('.outline').boundingBox()).toEqual(place);
  await workbench.screenshot('states-light');

  await preview.getByRole('button', { name: 'Fit' }).press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await textsOf(preview.locator('.details')).toEqual(['rising {moving} → top, jammed']);

  writeFileSync(pathOf(page, 'lift.ctl'), example('water-jugs'));
  await workbench.expectVerdict('big != 5').toMatch(/^✗/);
  await workbench.goTo('big != 5');
  await preview.getByText('20 of 22 states satisfy').waitFor();
  await preview.locator('.state.lit').nth(8).waitFor();
  await workbench.screenshot('states-crowded');

  writeFileSync(pathOf(page, 'lift.ctl'), SWITCHES);
  await preview.getByText('1,267,650,600,228,229,401,496,703,205,376 reachable states').waitFor();
  await workbench.screenshot('states-too-many');
  await preview.getByRole('button', { name: 'Open the simulator' }).click();
  await preview.getByRole('button', { name: 'Random' }).click();
  await preview.getByText('1,267,650,600,228,229,401,496,703,205,376 steps from state 1').waitFor();
  await preview.getByRole('textbox', { name: 'dial' }).fill('42');
  await page.keyboard.press('Enter');
  await textsOf(preview.locator('.choices h2')).toEqual([expect.stringMatching(/^295,147,905,179,352,825,856 of/)]);
  await preview.getByRole('button', { name: 'The next page' }).click();
  await preview.getByText('21–40').waitFor();
  await workbench.screenshot('simulator-large-light');
});

test('a simulated run survives hiding and edits, and is saved as a trace that holds', async () => {
  const workbench = await openWindow('crossing.ctl', DARK);
  const { page, preview, editor } = workbench;
  const heading = preview.locator('.choices h2');
  const expectState = (number) => textsOf(heading).toEqual([expect.stringContaining(`from state ${number}`)]);
  const choose = (text) => preview.locator('.choice', { hasText: text }).first().click();
  await workbench.expectVerdict('AF cars').toMatch(/^✗/);
  await workbench.openPreview();
  await workbench.selectTab('States');
  await workbench.goTo('AF cars', 21);
  await preview.locator('.state.lit').first().waitFor();
  await workbench.screenshot('states-dark');

  await workbench.selectTab('Simulator');
  await textsOf(heading).toEqual(['Start from the only initial state']);
  await choose('cars = green');
  await expectState(1);
  await choose('press = TRUE');
  await expectState(2);
  await page.keyboard.press('Enter');
  await expectState(3);
  await choose('cars = red');
  await expectState(4);
  await preview.getByRole('button', { name: 'Back' }).click();
  await expectState(3);
  await choose('cars = green');
  await preview.getByText('State 4 is state 2 again').waitFor();
  await workbench.screenshot('simulator-dark');

  await page.keyboard.press('Control+N');
  await page.locator('iframe.webview').waitFor({ state: 'hidden' });
  await page.keyboard.press('Control+W');
  await expectState(4);

  await workbench.addLine('INVAR cars != amber');
  await preview.getByText('The run stops at state 2 of 4').waitFor();
  await textsOf(heading).toEqual(['⊘ Deadlock: no step leaves state 2']);
  await workbench.screenshot('simulator-cut');
  await page.keyboard.type(' | waiting');
  await expectState(4);

  await preview.getByRole('button', { name: 'Close the loop' }).click();
  await preview.getByText('returns to state 2 for ever').waitFor();
  await preview.getByRole('button', { name: 'Save as TRACE' }).click();
  await editor.locator('.view-line', { hasText: 'LOOP' }).waitFor();
  await workbench.save();
  await workbench.expectVerdict('TRACE simulation').toMatch(/^✓/);
  await workbench.screenshot('simulator-saved');

  await workbench.goTo('AF cars');
  await preview.getByRole('button', { name: 'Load counterexample' }).click();
  await preview.getByRole('button', { name: 'Close the loop' }).waitFor();
  await preview.locator('.simulator').getByRole('rowheader', { name: '2' }).click();
  await preview.getByRole('button', { name: 'Back to state 2' }).click();
  await expectState(2);
  await preview.getByRole('button', { name: '×10' }).click();
  await expectState(12);
  await workbench.screenshot('simulator-long');
});

test('a run of processes is walked on the graph, in a narrow window', async () => {
  const options = { ...HIGH_CONTRAST, viewport: { width: 1000, height: 760 } };
  const workbench = await openWindow('printer.ctl', options, { files: { 'printer.ctl': example('shared-printer') } });
  const { preview } = workbench;
  const state = (name) => preview.locator('.simulator .state', { has: preview.getByText(name, { exact: true }) });
  const expectAt = (name) => textsOf(preview.locator('.present .name')).toEqual([name]);
  await workbench.openPreview();
  await workbench.selectTab('Simulator');
  await preview.getByRole('button', { name: 'Graph' }).click();
  await state('s0').click();
  await expectAt('s0');
  await textsOf(preview.locator('.offered .name')).toEqual(['s0', 's1', 's2']);
  await state('s2').press('Enter');
  await expectAt('s2');
  await state('s1').press('Enter');
  await state('s5').press('Enter');
  await expectAt('s5');
  await textsOf(preview.locator('.lit .name')).toEqual(['s0', 's2', 's5']);
  await preview.locator('.choice', { hasText: 'ann moves → locked = FALSE, ann.at = working' }).click();
  await preview.getByText('That loop is not fair: bob never moves').waitFor();
  await expectAt('s0');
  await workbench.screenshot('simulator-graph-contrast');
});
