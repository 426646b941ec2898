// The process that `verify` starts for each of its jobs, and in which root installs the hooks of one owner.
if (process.argv[2] === 'verify')
  void import('./reading-commands.js').then(({ serveVerifications }) => serveVerifications())
else void import('./all-commands.js').then(({ serveInstalls }) => serveInstalls(__dirname))
