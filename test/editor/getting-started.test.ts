import { expect, test } from 'vitest';
import { DARK, LIGHT, openWindow } from './window.js';

test('the walkthrough leads to a counterexample in one click, and an edit of the copy is checked', async () => {
  const workbench = await openWindow('adder.bdd', LIGHT);
  const { page, preview } = workbench;
  await workbench.runCommand('Cofactor: Get Started');
  const open = page.getByRole('button', { name: 'Open the vending machine' });
  await open.waitFor();
  const picture = page.locator('.getting-started-media img');
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await workbench.screenshot('walkthrough');
  await open.click();
  await workbench.expectVerdict('AF drink').toMatch(/^✗/);
  await preview.getByRole('tab', { name: 'Run', selected: true }).waitFor();
  await preview.getByText('refund').first().waitFor();
  await workbench.screenshot('first-counterexample');

  await workbench.addLine('SPEC EF noisy');
  await workbench.expectVerdict('EF noisy').toMatch(/^✓/);
});

test('properties are tests, and the code of a diagnostic opens its entry in the manual', async () => {
  const workbench = await openWindow('crossing.ctl', DARK);
  const { page } = workbench;
  const row = (name) => page.locator('.test-explorer').getByRole('treeitem', { name });
  await workbench.expectVerdict('AF cars').toMatch(/^✗/);
  await workbench.runCommand('Testing: Focus on Test Explorer View');
  await row(/^crossing\.ctl \(Failed\)/).click();
  await row(/AF cars.*\(Failed\)/).waitFor();
  await row(/red -> waiting.*\(Passed\)/).waitFor();

  // A file that is not open is read when it is run.
  await row(/^majority\.bdd/).hover();
  await row(/^majority\.bdd/)
    .getByLabel(/^Run Test/)
    .click();
  await row(/^majority\.bdd \(Passed\)/).waitFor();
  await workbench.screenshot('test-explorer', '.monaco-workbench');

  await workbench.runCommand('Problems: Focus on Problems View');
  await page.locator('.markers-panel').getByText('fails', { exact: true }).first().click();
  const heading = workbench.preview.getByRole('heading', { name: 'fails', exact: true });
  const isInSight = (element) => element.getBoundingClientRect().bottom < element.ownerDocument.defaultView.innerHeight;
  await expect.poll(() => heading.evaluate(isInSight)).toBe(true);
  await workbench.screenshot('diagnostic-page');
});
