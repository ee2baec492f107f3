// The browser build embeds the file, so that it needs no path and works under any bundler.
declare module '*.wasm' {
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
