import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { hashlab, ROOT, scratch } from '../cli/hashlab.js';
import { checkInstall } from '../cli/installed.js';

const removals = [];
const outside = () => scratch({ after: (remove) => removals.push(remove) });
test.afterAll(() => removals.map((remove) => remove()));

test('pdflatex compiles the TikZ of every view, whatever the keys', () => {
  const figures = [
    String.raw`m: 3${'\n'}ops: "a_b", "50%", "\\input{x}", "{", "$&#^~", Zoë, 猫, -7`,
    'table: open\nops: 4, 15, 26, delete 15, search 26',
    'table: cuckoo\nm: 5\nhash: k\nhash2: k/5\nops: 3, 8, 1, 6',
    'table: perfect\nuniverse: 0..99\nops: 10, 22, 37, 40, search 22',
    'view: adversary\nn: 4\nuniverse: 0..99',
    'view: family\nm: 3\nwhere: p = 7',
    'view: experiment\ntrials: 20\ncompare: linear',
  ].map((scenario) => hashlab(['export', '-', '--format', 'tikz'], scenario).stdout);
  const source = test.info().outputPath('notes.tex');
  writeFileSync(
    source,
    `\\documentclass{article}\\usepackage{tikz}\\begin{document}\\parindent0pt\n${figures.join('\n')}\\end{document}`,
  );
  const cwd = test.info().outputPath();
  expect(String(execFileSync('pdflatex', ['-halt-on-error', source], { cwd }))).not.toContain(
    'Overfull',
  );
  const text = String(execFileSync('pdftotext', ['notes.pdf', '-'], { cwd }));
  for (const part of ['50%', '\\input{x}', '[U+732B]', 'Found 26', 'probes'])
    expect(text).toContain(part);
});

test('the package installs from a git URL', () => {
  checkInstall(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`, outside());
});

test('the core crate is used from another project, by git URL', () => {
  const cwd = outside();
  mkdirSync(join(cwd, 'src'));
  writeFileSync(
    join(cwd, 'Cargo.toml'),
    `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nhashlab-core = { git = "${pathToFileURL(ROOT)}" }`,
  );
  writeFileSync(
    join(cwd, 'src', 'main.rs'),
    'fn main() { print!("{}", hashlab_core::Builtin::Division.member(7, &mut hashlab_core::Seed::new(0).rng()).hash(&23_u32, 7)); }',
  );
  expect(String(execFileSync('cargo', ['run', '--quiet'], { cwd }))).toBe('2');
});
