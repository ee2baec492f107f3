import { convert, ToHtml, ToText } from 'rdoc-markup'

export const MARKDOWN = { format: 'markdown' }

export const plainHtml = (input, options) => convert(input, new ToHtml({ pipe: true }), options).trim()
export const plainText = (input, options) => convert(input, new ToText(), options)
