// The process in which root installs the hooks of one owner's repositories.
void import('./all-commands.js').then(({ serveInstalls }) => serveInstalls(__dirname))
