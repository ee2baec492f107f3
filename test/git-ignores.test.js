// Which files are ignored agrees with git.
import { execFileSync } from 'node:child_process'
import { chmodSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'

const PAGE = 'See {it}[gone.rdoc].\n'
const pages = (...names) => Object.fromEntries(names.map((name) => [`${name}.rdoc`, PAGE]))

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], {
    cwd,
    env: { PATH: process.env.PATH },
    stdio: 'ignore',
  })

function repositoryWith(files, context) {
  const folder = folderWith(files, context)
  git(folder, 'init')
  return folder
}

/** Each page has one warning, so the report lists those that are read. */
async function pagesRead(cwd, env, path = '.') {
  const { stdout } = await start(['--check', '--report', 'json', path], { cwd, env })
  return JSON.parse(stdout).map(({ file }) => file.replace('.rdoc', ''))
}

test.concurrent('a tracked file is not ignored', async (context) => {
  const cwd = repositoryWith({ '.gitignore': '/doc/', ...pages('doc/kept', 'doc/made') }, context)
  git(cwd, 'add', '-f', 'doc/kept.rdoc')
  expect(await pagesRead(cwd)).toEqual(['doc/kept'])
})

test.concurrent('a worktree has the excludes of its repository', async (context) => {
  const folder = folderWith(pages('main/a'), context)
  const [main, side] = [join(folder, 'main'), join(folder, 'side')]
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'a'], ['worktree', 'add', side]]) git(main, ...args)
  writeFileSync(join(main, '.git/info/exclude'), 'diary.rdoc')
  writeFileSync(join(side, 'diary.rdoc'), PAGE)
  expect(await pagesRead(side)).toEqual(['a'])
})

test.concurrent("the user's global list counts", async (context) => {
  const HOME = folderWith({ '.gitconfig': '[core]\nexcludesFile = ~/list', list: 'diary.*' }, context)
  expect(await pagesRead(repositoryWith(pages('a', 'diary'), context), { HOME })).toEqual(['a'])
})

test.concurrent.for([
  ['in a repository', repositoryWith],
  ['outside one', folderWith],
])('%s, an inner ! takes a folder back, and the other patterns still hold in it', async ([, make], context) => {
  const files = { '.gitignore': 'build/\nmade.*', 'g[1]/.gitignore': '!build/' }
  const cwd = make({ ...files, ...pages('build/a', 'g[1]/build/a', 'g[1]/build/made') }, context)
  expect(await pagesRead(cwd)).toEqual(['g[1]/build/a'])
})

test.concurrent('naming a folder does not bring in its ignored files', async (context) => {
  const cwd = repositoryWith({ '.gitignore': 'made.*', ...pages('doc/made') }, context)
  expect(await pagesRead(cwd, {}, 'doc')).toEqual([])
})

test.concurrent('without git, the .gitignore files are read', async (context) => {
  const cwd = repositoryWith({ '.gitignore': 'made.*', ...pages('a', 'made') }, context)
  expect(await pagesRead(cwd, { PATH: '' })).toEqual(['a'])
})

test.concurrent("in a hook, git is not asked about the hook's own repository", async (context) => {
  const GIT_DIR = join(repositoryWith({}, context), '.git')
  const cwd = repositoryWith({ '.gitignore': 'a.*', ...pages('a') }, context)
  git(cwd, 'add', '-f', 'a.rdoc')
  expect(await pagesRead(cwd, { GIT_DIR })).toEqual(['a'])
})

test.concurrent("no program that a checkout's configuration names is run", async (context) => {
  const cwd = repositoryWith({ monitor: '#!/bin/sh\ntouch ran', ...pages('a') }, context)
  chmodSync(join(cwd, 'monitor'), 0o755)
  git(cwd, 'add', '.')
  git(cwd, 'config', 'core.fsmonitor', './monitor')
  expect([await pagesRead(cwd), existsSync(join(cwd, 'ran'))]).toEqual([['a'], false])
})
