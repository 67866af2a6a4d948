import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { commandLine } from './support/cli.ts';
import { root } from './support/system.ts';

const pages = readdirSync(path.join(root, 'docs')).filter((name) => name.endsWith('.md'));
const read = (file) => readFileSync(file, 'utf8').replace(/```[^]*?```/g, '');

function anchorsOf(file) {
  const headings = Array.from(read(file).matchAll(/^#+ (.*)$/gm), ([, title]) => title.toLowerCase());
  return headings.map((title) => title.replace(/[^\p{L}\d _-]/gu, '').replaceAll(' ', '-'));
}

test.each(['README.md', ...pages.map((name) => `docs/${name}`)])('the links in %s lead somewhere', (page) => {
  const file = path.join(root, page);
  const broken = [...read(file).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, name, anchor]) => {
      const target = name ? path.join(path.dirname(file), name) : file;
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  const readme = read(path.join(root, 'README.md'));
  expect(pages.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});

test("the guide's first library imports and exports, by the commands that it gives", async () => {
  const { plib, at } = commandLine();
  const guide = readFileSync(path.join(root, 'docs/supplier-programs.md'), 'utf8');
  const block = (start) => new RegExp(`\`\`\`\\w+\\n(${start}[^]*?)\`\`\``).exec(guide)[1];
  mkdirSync(at('bushes'));
  for (const name of ['bush.f90', 'library.yaml', 'family.yaml'])
    writeFileSync(at(`bushes/${name}`), block(`[!#] ${name}`));
  writeFileSync(at('bushes/sizes.csv'), block('d,D'));
  for (const command of block('plib check').trim().split('\n')) {
    const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const { code, stderr } = await plib(...words.slice(1));
    expect([code, stderr]).toEqual([0, expect.not.stringMatching(/warning/)]);
  }
  expect(readFileSync(at('bush.step'), 'latin1')).toContain("PRODUCT('FB 12x15'");
});
