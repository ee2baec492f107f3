# Times Ruby's RDoc. It reads the corpus as JSON from the first line, and then answers each task name with milliseconds.
require 'json'
require 'rdoc'
require 'rdoc/markdown'

# RDoc has no switch for highlighting, but highlights only what it can parse as Ruby.
class PlainHtml < RDoc::Markup::ToHtml
  def parseable?(_text) = false
end

OPTIONS = RDoc::Options.new
def html(kind) = kind.instance_method(:initialize).parameters.assoc(:req) ? kind.new(OPTIONS) : kind.new

$stdin.set_encoding('utf-8')
$stdout.sync = true
corpus = JSON.parse($stdin.gets)
tasks = {
  'pages' => -> { corpus['pages'].each { html(PlainHtml).convert(_1) } },
  'comments' => -> { corpus['comments'].each { html(PlainHtml).convert(_1) } },
  'ansi' => -> { corpus['pages'].each { RDoc::Markup::ToAnsi.new.convert(_1) } },
  'toMarkdown' => -> { corpus['pages'].each { RDoc::Markup::ToMarkdown.new.convert(_1) } },
  'fromMarkdown' => -> { corpus['markdownSample'].each { RDoc::Markdown.parse(_1).accept(html(PlainHtml)) } },
  'highlighted' => -> { corpus['pages'].each { html(RDoc::Markup::ToHtml).convert(_1) } }
}
puts RDoc::VERSION
while (name = $stdin.gets)
  started = Process.clock_gettime(Process::CLOCK_MONOTONIC)
  tasks.fetch(name.chomp).call
  puts (Process.clock_gettime(Process::CLOCK_MONOTONIC) - started) * 1000
end
