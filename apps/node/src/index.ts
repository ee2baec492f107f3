// Without `readDocument` and `loadRi`, which bring the Markdown reader and Marshal along.
export { decode } from './decode.js'
export { createFileReader, type FileReaderOptions } from './file-reader.js'
export * from './files.js'
export { isPageName } from './page-name.js'
export { RDOC_OPTIONS_FILE, readRdocOptions } from './rdoc-options.js'
export { fromRubyRegExp } from './ruby-regexp.js'
export { readSiteManifest, SITE_MANIFEST, SiteOutputs, siteManifestText } from './site-manifest.js'
export { identityOf, writeAtomically } from './write.js'
