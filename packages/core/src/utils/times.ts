/** Every wait and time limit, in milliseconds. */
export const TIMES = {
  // Files
  /** File times are coarse, so a second write can leave the stamp of a file this young as it was. */
  youngFile: 2000,
  /** A file's time lags behind the clock by up to one tick of the kernel's. */
  clockSlack: 16,
  /** A path that appears this soon after the program has looked for it is the program's, as a new database is. */
  ownPath: 2000,
  /** How long it is kept whether git ignores a file. */
  gitAnswer: 10_000,

  // Watching
  /** One save is a few events in a row, and this much quiet ends it. */
  saveQuiet: 5,
  /** A build is many events, with longer gaps between them. */
  burstQuiet: 50,
  /** macOS gathers events for 50 ms before it sends them, so the parts of one save can come this far apart. */
  lateEvent: 55,
  /** Events that never pause are handled at least this often. */
  batchLimit: 1000,
  /** A file that has gone or is empty is mostly about to be written again. */
  fileReturn: 500,
  /** The same for a file in node_modules, counted from the last activity there. An install is slow. */
  installReturn: 5000,
  /** How often to look at something that sends no event, where a delay would be felt. */
  quickPoll: 100,
  /** The same, where it would not. */
  slowPoll: 500,
  /** A process that has stood still this long, as at a breakpoint, may have lost events. */
  pause: 1000,

  // Work in the background
  /** Watchers are set up once no module has loaded for this long, so that they do not slow a start. */
  loadingQuiet: 100,
  /** The host's own files are many and hardly ever edited, so they wait for a longer pause. */
  idle: 1000,
  /** The longest that such work keeps the server from a request. */
  slice: 10,
  /** The same on a disk that sends no events, where polling is the only way to see a save. */
  pollSlice: 50,

  // Loading and evicting
  /** A program that takes no connections has to count as started at some point too. */
  startLimit: 60_000,
  /** The start lasts at least this long once the server listens, however early its first client comes. */
  afterListen: 2000,
  /** Two asks for a module that are closer together than this may both be part of one start. */
  repeatGap: 100,
  /** Imports wait during an eviction. A dispose handler may itself wait for an import, so there is a limit. */
  importGate: 1000,
  /** A dispose handler that never finishes must not hold up every later save. */
  disposeLimit: 2000,
  /** A tool writes what it makes of a file within this time after the save. */
  build: 5000,
  /** A tool that watches a file uses it again within this time after a save. */
  reread: 1000,

  // Restarts
  /** A restart is slow and may fail on a half-written build, so the disk has to be quiet for this long. */
  restartQuiet: 200,
  /** Under the command, a restart is cheap and a failed one does no harm. */
  commandQuiet: 10,
  /** An install pauses for longer than a build does. */
  installQuiet: 1000,
  /** The longest wait for a quiet disk, and for a server to come back. */
  restartLimit: 30_000,
  /** A change this soon after each start suggests that the server writes the file itself. */
  loopWindow: 5000,
  /** One that also comes this soon after the server has started a child process suggests it more. */
  afterSpawn: 1000,

  // The command
  /** A request may finish on the old code until it is this old. One that takes longer is probably a long poll. */
  drain: 2000,
  /** A server that does not answer the command within this time hangs, and is ended without a hand-over. */
  hang: 1000,
  /** How often a process behind a shell looks whether the command is still there. */
  commandCheck: 1000,
  /** A program that has not listened by now gets its spare process all the same. */
  listenLimit: 5000,
  /** How often the command looks whether its spare process leaves enough memory. */
  memoryCheck: 2000,
  /** A server gets this long to clean up after SIGTERM. */
  cleanUp: 3000,
  /** Once the new code listens, a port that it has not asked for is given up after this long. */
  unusedPort: 2000,
  /** A terminal sends Ctrl-C to the server too. If the server has not had it by then, the command passes it on. */
  signalEcho: 50,
  /** A client that has just connected is about to send a request. */
  afterConnect: 250,
  /** A client that has just had an answer may well send another. */
  afterResponse: 15,

  /** How often a server looks for a question of `require-cache why`. */
  question: 200,
  /** A server that is building may take this long to answer one. */
  answerLimit: 10_000,

  // Vite
  /** Vite's own watcher gets this long to report a save, before the plugin reports it. */
  viteWatcher: 300,
  /** A tab that is on its way to a page connects within this time. */
  pageLoad: 5000,
} as const
