import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { ROOT } from '../cli/command.js';

const markdown = new MarkdownIt({ html: true });

/** The code, the links and the headings of a page. `path` is from the top of the repository. */
export function readPage(path: string, text = readFileSync(join(ROOT, path), 'utf8')) {
  const page = { path, code: [], links: [], anchors: [] };
  let line = 1;
  markdown.parse(text, {}).forEach((token, i, tokens) => {
    if (token.map) line = token.map[0] + 1;
    if (token.type === 'fence' || token.type === 'code_block') {
      const [label, ...attributes] = token.info.trim().split(/\s+/);
      page.code.push({ line, label, attributes, text: token.content });
    }
    if (token.type === 'heading_open') page.anchors.push(anchorOf(tokens[i + 1], page.anchors));
    for (const part of token.children ?? [token]) {
      if (part.type === 'code_inline') page.code.push({ line, isInline: true, text: part.content });
      if (part.type === 'link_open') page.links.push({ line, target: part.attrGet('href') });
      if (part.type === 'image') page.links.push({ line, target: part.attrGet('src'), description: part.content });
      if (!part.type.startsWith('html')) continue;
      for (const [, target] of part.content.matchAll(/\b(?:src|href)="(.*?)"/g)) page.links.push({ line, target });
    }
  });
  return page;
}

/** As GitHub makes them. */
function anchorOf(heading, taken: string[]) {
  const words = heading.children.map(({ content }) => content).join('');
  const plain = words.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '');
  const anchor = plain.replaceAll(' ', '-');
  let unique = anchor;
  for (let repeats = 1; taken.includes(unique); repeats++) unique = `${anchor}-${repeats}`;
  return unique;
}

/** Every file under docs/, with forward slashes. */
export const DOCS = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).map(
  (name) => `docs/${name.replaceAll('\\', '/')}`,
);

export const PAGES = ['README.md', ...DOCS.filter((path) => path.endsWith('.md'))].map((path) => readPage(path));
