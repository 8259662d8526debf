import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

const plain = (text: string) => text.replaceAll('\u00a0', ' ');

/** What a user does in VS Code, and what they see there. */
export class Workbench {
  constructor(readonly page: Page) {}

  get editor() {
    return this.page.locator('.editor-instance .monaco-editor').first();
  }

  get preview() {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  async open(name: string) {
    await this.page.getByRole('treeitem', { name }).dblclick();
    await this.page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
    await expect.poll(() => this.tokenColours(), { message: 'The file is highlighted' }).toBeGreaterThan(2);
    await this.goTo('');
    await this.page.keyboard.press('Control+B');
    await this.page.locator('.explorer-folders-view').waitFor({ state: 'hidden' });
  }

  async openPreview() {
    await this.page.getByRole('button', { name: /^Open Preview to the Side/ }).click();
    await this.page.locator('iframe.webview').waitFor();
  }

  async runCommand(title: string) {
    await this.retry(async () => {
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(`>${title}`, { timeout: 5000 });
      await this.page.locator('.quick-input-list .focused', { hasText: title }).waitFor({ timeout: 5000 });
    });
    await this.page.keyboard.press('Enter');
  }

  selectTab(name: string) {
    return this.preview.getByRole('tab', { name, exact: true }).click();
  }

  /** Selects files in the Explorer, and picks a command from their menu. */
  async runOn(names: string[], command: string) {
    const items = names.map((name) => this.page.getByRole('treeitem', { name }));
    // The first click opens its file, and when that ends late it resets the selection.
    await this.retry(async () => {
      for (const [i, item] of items.entries()) await item.click({ modifiers: i > 0 ? ['Control'] : [] });
      await items[0].click({ button: 'right' });
      await this.page.getByRole('menuitem', { name: command }).hover({ timeout: 5000 });
    });
    await this.page.keyboard.press('Enter');
  }

  /** Puts the cursor at the start of the line that has `text`, or `column` characters into it. */
  async goTo(text: string, column = 0) {
    // The caret may cover the spot. Left to get round it, Playwright scrolls the line under the editor's top shadow.
    const line = this.editor.locator('.view-line', { hasText: text }).first();
    await this.retry(() => line.click({ position: { x: 1, y: 5 }, force: true }));
    // A resting mouse would bring up a hover of its own.
    await this.page.mouse.move(0, 0);
    for (let moved = 0; moved < column; moved++) await this.page.keyboard.press('ArrowRight');
  }

  async addLine(text: string) {
    await this.goTo('');
    await this.page.keyboard.press('Control+End');
    await this.page.keyboard.type(text);
  }

  save() {
    return this.page.keyboard.press('Control+S');
  }

  /** The text of the hover at the cursor, once it has `wanted`. A change of diagnostics can close it, so it is retried. */
  async hover(wanted: string) {
    const hover = this.page.locator('.monaco-hover:visible', { hasText: wanted });
    await this.retry(async () => {
      await this.page.keyboard.press('Control+K');
      await this.page.keyboard.press('Control+I');
      await hover.waitFor({ timeout: 5000 });
    });
    const text = await hover.innerText();
    await this.page.keyboard.press('Escape');
    return plain(text);
  }

  /** Opens the menu of fixes once it has `title`. VS Code drops a slow answer just after the cursor has moved. */
  async showQuickFixes(title: string) {
    const menu = this.page.locator('.action-widget');
    await this.retry(async () => {
      await this.page.keyboard.press('Control+.');
      await menu.getByText(title).waitFor({ timeout: 5000 });
    });
    return menu;
  }

  async quickFix(title: string) {
    const menu = await this.showQuickFixes(title);
    for (let tries = 0; !(await menu.locator('.focused').innerText()).includes(title) && tries < 9; tries++) {
      await this.page.keyboard.press('ArrowDown');
    }
    await this.page.keyboard.press('Enter');
  }

  get goOnLink() {
    return this.editor.locator('.codelens-decoration').getByText('Go on without a time limit');
  }

  /** VS Code loses a click on a lens that it is replacing. */
  goOn() {
    return this.retry(async () => {
      await this.goOnLink.click({ timeout: 5000 });
      await this.goOnLink.waitFor({ state: 'hidden', timeout: 5000 });
    });
  }

  /** The lines in sight from the top down, each with the verdict that stands beside it. */
  private async lines() {
    const lines = await this.editor.locator('.view-line').evaluateAll((elements) =>
      elements
        .toSorted((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => {
          const added = [...line.querySelectorAll('span')].map((span) => getComputedStyle(span, '::after').content);
          return { text: line.textContent, verdict: added.find((content) => content.length > 4)?.slice(1, -1) };
        }),
    );
    return lines.map(({ text, verdict }) => ({ text: plain(text), verdict }));
  }

  /** An expectation that waits for the verdict beside the line with `text`. */
  expectVerdict(text: string) {
    return expect.poll(async () => (await this.lines()).find((line) => line.text.includes(text))?.verdict ?? '');
  }

  screenshot(name: string, part = '.part.editor') {
    return this.page.locator(part).screenshot({ path: join(import.meta.dirname, 'screenshots', `${name}.png`) });
  }

  private tokenColours() {
    const tokens = this.editor.locator('.view-line [class^="mtk"]');
    return tokens.evaluateAll((spans) => new Set(spans.map((span) => span.classList[0])).size);
  }

  private retry(attempt: () => Promise<void>) {
    const failure = () =>
      attempt().catch(async (error) => {
        await this.page.keyboard.press('Escape');
        return error;
      });
    return expect.poll(failure).toBeUndefined();
  }
}
