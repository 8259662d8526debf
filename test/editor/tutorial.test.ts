// Follows docs/tutorial.md in the editor. The page's pictures are these screenshots.
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPage } from '../docs/pages.js';
import { LIGHT, openWindow, pathOf, textsOf } from './window.js';

const versionsOf = (name) =>
  readPage('docs/tutorial.md')
    .code.filter(({ attributes }) => attributes?.includes(name))
    .map(({ text }) => text.replaceAll(/ +(--|\/\/) .*/g, ''));

const openFirst = (name, height) =>
  openWindow(name, { ...LIGHT, viewport: { width: 1400, height } }, { files: { [name]: versionsOf(name)[0] } });

test('the greenhouse is checked, repaired and drawn as the tutorial says', async () => {
  const workbench = await openFirst('greenhouse.bdd', 640);
  const { preview } = workbench;
  await workbench.expectVerdict('check raining').toContain('fails on 4 of 16');
  await workbench.goTo('check raining');
  await workbench.quickFix('assume `!manual`');
  await workbench.save();
  await workbench.expectVerdict('check raining, !manual |= !water').toMatch(/^✓/);

  await workbench.goTo('let water', 4);
  await workbench.openPreview();
  await preview.getByRole('button', { name: 'dry is true' }).click();
  await textsOf(preview.locator('.diagram .function')).toEqual([expect.stringContaining('true on 5 of 8')]);
  await workbench.screenshot('tutorial-diagram');
});

test('the bridge is explained, mended and made fair as the tutorial says', async () => {
  const workbench = await openFirst('bridge.ctl', 680);
  const { page, preview, editor } = workbench;
  const [, mended, fair] = versionsOf('bridge.ctl');
  await workbench.expectVerdict('AG !(east').toMatch(/^✗/);
  await workbench.goTo('AG !(east');
  await workbench.openPreview();
  await preview.getByText('Why, in state 3').waitFor();
  await workbench.expectVerdict('west != crossing').toContain('fired');
  await workbench.screenshot('tutorial-why');

  writeFileSync(pathOf(page, 'bridge.ctl'), mended);
  await workbench.expectVerdict('AF east').toMatch(/^✗/);
  await workbench.goTo('AF east');
  await preview.getByRole('button', { name: 'Lasso' }).click();
  await preview.getByText('AF east = crossing', { exact: true }).waitFor();
  await workbench.screenshot('tutorial-lasso');

  await workbench.goTo('AF east');
  await workbench.quickFix('add `FAIRNESS');
  await editor
    .locator('.view-line', { hasText: /^FAIRNESS/ })
    .first()
    .waitFor();
  await workbench.save();
  await workbench.expectVerdict('AF east').toMatch(/^✓/);

  writeFileSync(pathOf(page, 'bridge.ctl'), fair);
  await workbench.expectVerdict('AF west').toMatch(/^✓/);
  await workbench.goTo('AF east', 'SPEC AG (east = waiting -> '.length);
  await workbench.selectTab('States');
  await preview.locator('.state.satisfying').first().waitFor();
  await workbench.screenshot('tutorial-states');
});
