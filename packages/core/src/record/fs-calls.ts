/**
 * What each function and class of `node:fs` does to the path that it is given. A name stands for all of its forms.
 * A test fails when Node has one that is not here.
 */
export const FS_CALLS = {
  read: ['readFile', 'openAsBlob'],
  readStream: ['createReadStream', 'ReadStream'],
  list: ['readdir', 'opendir'],
  glob: ['glob'],
  look: ['access', 'exists', 'lstat', 'stat'],
  /** These read or write, as their flags say. */
  open: ['open'],
  /** These read their first path. */
  copy: ['copyFile', 'cp'],

  write: ['appendFile', 'truncate', 'utimes', 'writeFile'],
  writeSecond: ['copyFile', 'cp'],
  /** Given a link, these change the link and not its target. */
  replace: ['lutimes', 'rename', 'rm', 'rmdir', 'unlink'],
  replaceSecond: ['link', 'rename', 'symlink'],
  writeStream: ['createWriteStream', 'WriteStream'],
  writeDescriptor: ['appendFile', 'ftruncate', 'write', 'writeFile', 'writev'],
  close: ['close'],
  makeFolder: ['mkdir'],
  makeTemporary: ['mkdtemp', 'mkdtempDisposable'],
  watch: ['watch', 'watchFile'],
} as const

/** The rest need no hook. */
export const UNOBSERVED: Record<string, string> = {
  'they work on what is open already': 'Dir fchmod fchown fdatasync fstat fsync futimes read readv',
  'they change no content': 'chmod chown lchmod lchown unwatchFile',
  'the use of the path that they give is seen': 'readlink realpath',
  'they go through `open`, or are other names': 'FileReadStream FileWriteStream Utf8Stream',
  'they use no file': 'Dirent Stats _toUnixTimestamp statfs',
}
