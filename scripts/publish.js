// Publishes the tarballs that `npm run pack` has written. Its arguments go to `npm publish`.
//   npm run release [-- --dry-run]
import { findKitTarball, listTarballs, run } from './workspace.js'

for (const tarball of [...listTarballs(), findKitTarball()])
  run('npm', ['publish', tarball, '--access', 'public', ...process.argv.slice(2)])
