import { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { Workbench } from './workbench.js';

const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';
if (!existsSync(CHROMIUM)) throw new Error(`There is no ${CHROMIUM}. Run .ci/run, or name it in CHROMIUM.`);

/** It has no network but loopback. */
export const browser = await chromium.launch({
  executablePath: CHROMIUM,
  args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});
afterAll(() => browser.close());

export const LIGHT = { colorScheme: 'light' };
export const DARK = { colorScheme: 'dark' };
export const HIGH_CONTRAST = { ...DARK, forcedColors: 'active' };

/** The setting that runs the web extension in place of the one for Node. */
export const IN_A_WEB_WORKER = { 'remote.extensionKind': { 'cofactor.cofactor': ['web'] } };

/**
 * A window on a fresh copy of the fixtures and any further `files`, with `file` open. `options` are a theme, and
 * perhaps a `viewport`.
 */
export async function openWindow(file, options, { files = {}, editor = inject('editor') } = {}) {
  const { address, home } = editor;
  const folder = join(mkdtempSync(join(home, 'workspace-')), 'models');
  cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }

  const page = await browser.newPage({ viewport: { width: 1400, height: 760 }, ...options });
  page.setDefaultTimeout(Number(process.env.PATIENCE_SECONDS ?? 45) * 1000);
  const workbench = new Workbench(page);
  onTestFinished(async ({ task }) => {
    if (task.result.state === 'fail') await workbench.screenshot(`failure-${file}`, '.monaco-workbench');
    await page.close();
  });
  await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
  await workbench.open(file);
  return workbench;
}

export const pathOf = (page, name) => join(new URL(page.url()).searchParams.get('folder'), name);
export const textsOf = (locator) => expect.poll(() => locator.allTextContents());
