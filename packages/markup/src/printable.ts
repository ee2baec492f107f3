const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g

/** Shows control characters as their pictures, so that input cannot drive the terminal or reorder a line. */
export function printable(text: string): string {
  CONTROLS.lastIndex = 0
  if (!CONTROLS.test(text)) return text
  return text.replace(CONTROLS, (control) => {
    if ('\n\t\u2028\u2029'.includes(control)) return ' '
    const code = control.charCodeAt(0)
    return code < 32 ? String.fromCharCode(0x2400 + code) : '\ufffd'
  })
}
