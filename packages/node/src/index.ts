// Without `readDocument` and `loadRi`, which bring the Markdown reader and Marshal along.
export { type Decoded, encodeLike } from '@rdoc-markup/encoding'
export { decode, decodeFile } from './decode.js'
export { createFileReader, type FileReaderOptions } from './file-reader.js'
export * from './files.js'
export { RDOC_OPTIONS_FILE, type RdocOptions, readRdocOptions } from './rdoc-options.js'
export { readSiteManifest, SITE_MANIFEST, SiteOutputs, siteManifestText } from './site-manifest.js'
export { identityOf, writeAtomically } from './write.js'
export { fromRubyRegExp } from './ruby-regexp.js'
