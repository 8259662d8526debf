import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DARK, LIGHT, openWindow, pathOf, textsOf } from './window.js';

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

  for (const name of ['shared-printer', 'water-jugs', 'turnstile', 'gray-counter'].filter((n) => n !== 'turnstile')) {
    const before = await preview.locator('.state').count();
    writeFileSync(pathOf(page, 'lift.ctl'), example(name));
    await expect.poll(() => preview.locator('.state').count()).not.toBe(before);
    await workbench.goTo('SPEC');
    await page.waitForTimeout(2000);
    await workbench.screenshot(`states-${name}`);
  }

  writeFileSync(pathOf(page, 'lift.ctl'), SWITCHES);
  await preview.getByText('1,267,650,600,228,229,401,496,703,205,376 reachable states').waitFor();
  await workbench.screenshot('states-too-many');
  await preview.getByRole('button', { name: 'Open the simulator' }).click();
  await preview.getByRole('button', { name: 'Random' }).click();
  await preview.getByText('1,267,650,600,228,229,401,496,703,205,376 steps from state 1').waitFor();
  await preview.getByRole('textbox', { name: 'dial' }).fill('42');
  await page.keyboard.press('Enter');
  await textsOf(preview.locator('.choices h2')).toEqual([expect.stringMatching(/^295,147,905,179,352,825,856 of/)]);
  await preview.getByRole('button', { name: '›' }).click();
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
  await textsOf(heading).toEqual(['Choose from 1 initial state']);
  await workbench.screenshot('simulator-start');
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
