// Converts standard input once in a process of its own, and prints the memory that this took at its peak.
import { readFileSync } from 'node:fs'
import { convert, ToHtml } from 'rdoc-markup/core'

const before = process.memoryUsage().rss
convert(readFileSync(0, 'utf8'), new ToHtml()).charCodeAt(0)
console.log(process.resourceUsage().maxRSS * 1024 - before)
