import { expect, test } from 'vitest';
import { DARK, HIGH_CONTRAST, LIGHT, openWindow, textsOf } from './window.js';

const PANEL = 'iframe.webview';

async function openStepper(file: string, theme, line: string, column: number) {
  const workbench = await openWindow(file, theme);
  await workbench.goTo(line, column);
  await workbench.openPreview();
  await workbench.selectTab('Stepper');
  const view = workbench.preview.locator('.stepper');
  return {
    workbench,
    view,
    press: (name: string) => view.getByRole('button', { name, exact: true }).click(),
    expectSentence: () => expect.poll(() => view.locator('.sentence').innerText()),
    expectCounter: () => expect.poll(() => view.locator('.counter').innerText()),
    async keys(key: string, times = 1) {
      for (let pressed = 0; pressed < times; pressed++) await workbench.page.keyboard.press(key);
    },
    /** Gives the preview the whole window, as for a projector. */
    async maximise() {
      await workbench.page.getByRole('tab', { name: 'Cofactor Preview' }).click();
      await workbench.runCommand('View: Toggle Maximize Editor Group');
      await expect.poll(async () => (await view.boundingBox()).width).toBeGreaterThan(1000);
    },
  };
}

test('a formula is stepped through by each algorithm, forwards and backwards', async () => {
  const stepper = await openStepper('lecture.bdd', LIGHT, 'let maj', 5);
  const { workbench, view, press, keys, expectSentence, expectCounter } = stepper;

  await expectCounter().toBe('1 of 10');
  await press('Forward');
  await expectSentence().toBe('Split t on a: a = 0 leaves b & c, and a = 1 leaves b | c | b & c.');
  await keys('ArrowRight', 3);
  await keys('ArrowLeft');
  await textsOf(view.locator('td.changed')).toEqual(['b → t11, t10', 't10', 'c', 't11', '1']);
  await workbench.screenshot('stepper-shannon');
  await view.getByLabel('Skip absent variables').check();
  await expectCounter().toBe('1 of 8');
  await view.getByLabel('Skip absent variables').uncheck();
  await expectCounter().toBe('1 of 10');

  await press('Build');
  await expectCounter().toBe('1 of 23');
  await press('Play');
  await expectCounter().not.toMatch(/^[12] of/);
  await view.getByRole('slider').fill('15');
  await expectSentence().toContain('Mk(c, 0, 1) is in the table already');
  await workbench.screenshot('stepper-build');
  await press('Last step');
  await expectSentence().toContain("the kernel's own diagram, with 4 inner nodes");
  expect(await view.locator('.picture .node').count()).toBe(4);

  await press('Reduce');
  await expectCounter().toBe('1 of 11');
  await view.getByRole('slider').fill('5');
  await expectSentence().toContain('Duplicate node: t10');
  await textsOf(view.locator('.picture .node.gone + .caption')).toEqual(['t10']);
  await workbench.screenshot('stepper-reduce');
  await workbench.goTo('let parity', 5);
  await view.getByText('more than 255 tests, the limit').waitFor();
  await workbench.screenshot('stepper-limit');

  await press('Apply');
  await workbench.goTo('let both', 'let both = (a <-> b) '.length);
  await expectSentence().toContain('the diagram of f & g');
  await stepper.maximise();
  await view.locator('.sentence').click();
  await keys('PageDown', 20);
  await expectSentence().toContain('Cache hit: (1, g3)');
  await workbench.screenshot('stepper-apply', PANEL);

  // Another editor in front of the panel throws its page away.
  await workbench.page.locator('.tabs-container:visible').dblclick({ position: { x: 600, y: 10 } });
  await workbench.page.locator(PANEL).waitFor({ state: 'hidden' });
  await workbench.page.getByRole('tab', { name: 'Cofactor Preview' }).click();
  await expectSentence().toContain('Cache hit: (1, g3)');
});

test('CTL labelling shows each iterate on the state graph', async () => {
  const stepper = await openStepper('lecture.ctl', DARK, 'SPEC AG', 0);
  const { workbench, view, press, keys, expectSentence } = stepper;

  await expectSentence().toContain('among the 4 states');
  await press('Last step');
  await expectSentence().toContain('so AG (want -> EF work) holds');
  await keys('ArrowLeft', 8);
  await expectSentence().toBe('Y₂ adds the states with a successor in Y₁: idle.');
  await textsOf(view.locator('.state.satisfying .name')).toEqual(['idle', 'asked', 'busy']);
  await textsOf(view.locator('.state.changed .name')).toEqual(['idle']);
  await workbench.screenshot('stepper-ctl', PANEL);
  await view.locator('.state').first().click();
  await keys('ArrowLeft');
  await stepper.expectCounter().toBe('13 of 22');

  // A change of theme replaces the editor's lines, so the click comes first.
  await workbench.goTo('SPEC EG');
  await workbench.page.emulateMedia(HIGH_CONTRAST);
  await expectSentence().toContain('among the 4 states');
  await stepper.maximise();
  await press('Last step');
  await expectSentence().toContain('so EG want fails');
  await keys('ArrowLeft', 5);
  await view.getByRole('heading', { name: 'Nested fixpoint for EG want' }).waitFor();
  await textsOf(view.locator('.state.changed:not(.satisfying) .name')).toEqual(['asked', 'busy']);
  await workbench.screenshot('stepper-fairness');
});
