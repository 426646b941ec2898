// The process that `verify` starts for each of its jobs.
void import('./reading-commands.js').then(({ serveVerifications }) => serveVerifications())
