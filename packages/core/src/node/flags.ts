// Node's flags, from the command line and from NODE_OPTIONS.

/** Splits it as Node does: at spaces outside double quotes, within which a backslash escapes. */
export function splitNodeOptions(text: string = process.env.NODE_OPTIONS ?? ''): string[] {
  const words = text.match(/(?:[^ "]|"(?:[^"\\]|\\.)*")+/g) ?? []
  return words.map((word) =>
    word.replace(/"((?:[^"\\]|\\.)*)"/g, (_, inner: string) => inner.replace(/\\(.)/g, '$1')),
  )
}

/** The values of the flags with such a name, whether they were written with `=` or with a space. */
export function valuesOf(words: string[], names: RegExp): string[] {
  return words.flatMap((word, index) => {
    const [name, ...value] = word.split('=') as [string, ...string[]]
    if (!names.test(name)) return []
    return value.length > 0 ? [value.join('=')] : words.slice(index + 1, index + 2)
  })
}

/** Also leaves out a value that follows one of these flags as a word of its own. */
export function withoutFlags(words: string[], flags: string[]): string[] {
  return words.filter((word, index) => !flags.includes(word.startsWith('-') ? word : words[index - 1]!))
}
