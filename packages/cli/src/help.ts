export const HELP = `Usage: rdoc-markup [FLAG...] [FILE...]

Converts RDoc, Markdown, TomDoc and RD. With no FILE, or with -, it reads standard input.

Examples
  rdoc-markup README.rdoc                        read it in the terminal
  rdoc-markup -s README.rdoc -o README.html      a complete web page
  rdoc-markup --to markdown doc --out-dir md     move a folder of docs to Markdown
  rdoc-markup --check doc                        find markup that will not render as meant
  rdoc-markup --serve README.rdoc                a preview that follows each save
  rdoc-markup --lookup 'Array#map'               an entry from Ruby's ri data

Input
  -f, --from FORMAT        rdoc, markdown, tomdoc, rd or json; by default from the file's ending
      --markup FORMAT      the same, as rdoc spells it
      --comment ruby|c     the input is a source comment
      --lenient            also read fences, pipe tables, backtick phrases and words of any script
      --encoding NAME      by default from a byte-order mark or a coding comment, else UTF-8
      --tab-width N        8 by default
  -I, --include DIR        also search DIR for :include: files
      --no-directives      leave :include: and the like as text
      --limit NAME=N       change a limit, such as nesting=200

Output
  -t, --to FORMAT          html, ansi, text, bs, rdoc, markdown, snippet, label, toc or json;
                           by default from -o's ending, else ansi on a terminal and html in a pipe
  -o, --output FILE        write to FILE
      --out-dir DIR        write each file, or each document in a folder, to DIR
  -p, --pipe               the HTML of rdoc --pipe
  -s, --standalone         a complete page with contents, styles and highlighted code
      --title TEXT         the title of that page
      --unsafe             let any URL and any raw HTML through
      --no-typography      leave quotes, dashes and dots as typed
      --highlight          highlight code in plain HTML too
      --no-highlight       highlight nothing
  -w, --width N            columns; by default the terminal's, else 78
      --color WHEN         auto, always or never; auto honours NO_COLOR
      --background SHADE   light or dark, for exact colours in code
      --hyperlinks         clickable links in place of printed URLs
      --code-language NAME the language of Markdown fences that have none
      --definition-lists   labelled lists as ": " lists in Markdown

Cross-references
      --store PATH         the known names: a JSON file or an ri folder
      --context NAME       the module that the text belongs to
      --base-url URL       link to a published site
      --lookup NAME        print an entry of the ri folder, by default the system's

Other
      --check              print file:line:column warnings, and exit with 1 if there are any
      --serve [FILE]       serve the playground, or a live preview of FILE
      --port N             its port; by default 7362, or any free one
  -h, --help
  -v, --version
`
